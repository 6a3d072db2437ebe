#include <catch2/catch_test_macros.hpp>
#include <catch2/generators/catch_generators.hpp>

#include "jobs/run_method.hpp"
#include "model/generators.hpp"
#include "search/auto/evolution.hpp"
#include "search/optimise.hpp"
#include "support/search.hpp"

using namespace toplab;

namespace {

Solution searchedInParts(const Instance& instance, int iterations, const Routes& start = {}) {
  REQUIRE(annealing::Network(instance, instance.reachable()).isLarge());
  const auto result = optimise(instance, start, Random(1), testing::forIterations(iterations));
  return certify(instance, result.routes, "auto");
}

void listUphillLegs(InstanceData& data) {
  for (const Point& from : data.points) {
    for (const Point& to : data.points) {
      data.matrix.push_back(std::hypot(to.x - from.x, to.y - from.y) +
                            std::max(0.0, to.y - from.y) / 3);
    }
  }
  data.metric = Metric::Matrix;
  data.tmax *= 1.5;
}

void changeInWay(InstanceData& data, const std::string& way) {
  if (way == "round trip" || way == "open end") data.end = data.start;
  data.endsAnywhere = way == "open end";
  if (way == "one vehicle") data.vehicles = 1;
  if (way == "many vehicles") data.vehicles = 40;
  if (way == "asymmetric") listUphillLegs(data);
  if (way == "rounded") data.metric = Metric::RoundedEuclidean;
  for (size_t i = 1; i + 1 < data.points.size(); ++i) {
    Point& point = data.points[i];
    if (way == "durations") point.duration = static_cast<double>(i % 4);
    if (way == "few scores" && i % 5 != 0) point.score = 0;
    point.required = way == "required" && i % 40 == 0;
    point.excluded = way == "required" && i % 40 == 1;
    if (way == "many vehicles") point.duration = 15;
  }
}

Instance crowdAt(double x, int points) {
  InstanceData data{.vehicles = 3, .tmax = 100};
  data.points.push_back({});
  for (int i = 1; i < points; ++i) data.points.push_back({x, x, 1.0 + 7 * i % 30});
  return Instance(std::move(data));
}

}  // namespace

TEST_CASE("on a large instance of any kind, auto is valid and beats local search", "[slow]") {
  const std::string way =
      GENERATE("plain", "round trip", "open end", "one vehicle", "many vehicles", "asymmetric",
               "rounded", "durations", "few scores", "required");
  CAPTURE(way);
  InstanceData data = randomInstance({.points = 900, .tmax = 250});
  changeInWay(data, way);
  const Instance instance(std::move(data));
  const Solution solution = searchedInParts(instance, 80'000);
  CHECK(solution.valid());
  CHECK(solution.score > runMethod(instance, parseMethod("h6+improve"), 1, 0).score);
}

TEST_CASE("a search in parts beats one of the whole on islands", "[slow]") {
  const Instance instance(randomInstance({Scatter::Clustered, 3000, 4, 200}));
  const SearchControl control = testing::forIterations(300'000);
  const annealing::Network network(instance, instance.reachable());
  annealing::SearchState whole(network, evaluate(instance, {}, ""), Random(1), control);
  whole.buildFirstSolution();
  annealing::Evolution(whole).run();
  CHECK(searchedInParts(instance, 300'000).score > 1.01 * whole.best().score);
}

TEST_CASE("a search in parts goes on from a start, however short it is") {
  const Instance instance(randomInstance({.points = 800, .tmax = 200}));
  const Solution rough = searchedInParts(instance, 1), good = searchedInParts(instance, 30'000);
  CHECK(searchedInParts(instance, 3000, rough.routes).score > rough.score);
  CHECK_FALSE(good.betterThan(searchedInParts(instance, GENERATE(1, 3000), good.routes)));
}

TEST_CASE("a crowd at one address is collected by one vehicle, without a long search") {
  const double x = GENERATE(0, 10);
  const Instance instance = crowdAt(x, 5000);
  const SearchResult result = optimise(instance, {}, Random(1), testing::forIterations(10'000'000));
  CHECK(result.isOptimal);
  CHECK(result.iterations < 5000);
  const Solution improved = runMethod(instance, parseMethod("h6+improve"), 1, 0);
  for (const Solution& solution : {certify(instance, result.routes, "auto"), improved}) {
    CHECK(countVisits(solution.routes) == 4999);
    CHECK(std::abs(solution.totalLength() - 2 * std::hypot(x, x)) < 1e-9);
  }
}
