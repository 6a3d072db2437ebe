#include "bound/upper_bound.hpp"

#include <catch2/catch_test_macros.hpp>

#include "bound/record.hpp"
#include "io/best_known.hpp"
#include "io/read_instance.hpp"
#include "model/built_in.hpp"
#include "search/optimise.hpp"
#include "support/data.hpp"
#include "support/instances.hpp"
#include "support/search.hpp"

namespace toplab {
namespace {

BoundResult boundWithin(const Instance& instance, const Routes& start, std::uint64_t iterations) {
  return lowerUpperBound(instance, start, {testing::forIterations(iterations).spent});
}

InstancePtr pointsInALine(const std::vector<double>& scores, double tmax) {
  InstanceData data{.points = {{}}, .tmax = tmax};
  for (const double score : scores) data.points.push_back({1.0 * data.points.size(), 0, score});
  return makeInstance(std::move(data));
}

TEST_CASE("a bound is rounded down to what the scores can add up to") {
  const auto highest = [](const std::vector<double>& scores, double bound) {
    const InstancePtr instance = pointsInALine(scores, 100);
    const bound::Record record(*instance, instance->reachable(), [](const Routes&) {});
    return *record.highestScore(bound * record.worthOf(1) / scores[0]);
  };
  CHECK(highest({15, 10, 25}, 39.9) == 35);
  CHECK(highest({15, 10, 25}, 40) == 40);
  CHECK(highest({15, 10, 25}, 40 - 1e-12) == 40);
  CHECK(highest({15, 10, 25}, 70) == 50);
  CHECK(highest({0.4, 0.6, 1.2}, 1.79) == 1.6);
  CHECK(highest({1.0 / 3, 1, 2}, 2.5) >= 2.5);
}

TEST_CASE("routes that lie exactly on the budget are not lost to rounding") {
  // There and back over 30 points, 0.1 apart, whose legs do not add up exactly.
  InstanceData data{.points = {{}}, .tmax = 6};
  for (int point = 1; point <= 31; ++point) data.points.push_back({0.1 * point, 0, 1});
  const BoundResult result = boundWithin(Instance(data), {}, 1'000'000);
  CHECK(result.bound == 30);
  CHECK(result.isOptimal);
}

TEST_CASE("a crowd at one address, where routes could circle for ever, is proven") {
  InstanceData data{.points = {{}}, .tmax = 10};
  for (int point = 0; point < 24; ++point) data.points.push_back({point < 14 ? 4.0 : -4.0, 0, 1});
  const BoundResult result = boundWithin(Instance(data), {}, 2'000'000);
  CHECK(result.bound == 14);
  CHECK(result.isOptimal);
}

TEST_CASE("required points that cannot all be served leave no bound and no routes") {
  InstanceData data = testing::scatteredInstance(30, Metric::Euclidean)->data();
  data.vehicles = 1;
  for (Point& point : data.points) point.required = true;
  const BoundResult result = boundWithin(Instance(data), {}, 1'000'000);
  CHECK_FALSE(result.bound);
  CHECK_FALSE(result.routes);
  CHECK_FALSE(result.isOptimal);
}

TEST_CASE("an instance that is too large gets a weaker bound", "[slow]") {
  for (const Metric metric : {Metric::Euclidean, Metric::RoundedEuclidean}) {
    InstanceData data = testing::scatteredInstance(4'000, metric)->data();
    data.tmax = 100;
    const Instance instance(data);
    const Routes routes = optimise(instance, {}, Random(1), testing::forIterations(500)).routes;
    const BoundResult result = boundWithin(instance, routes, 1'000);
    CHECK(*result.bound > evaluate(instance, routes, "").score);
    CHECK(*result.bound <= instance.reachableScore());
    if (metric == Metric::Euclidean) CHECK(*result.bound < instance.reachableScore() / 2);
    CHECK_FALSE(result.isOptimal);
  }
}

TEST_CASE("the bound falls with the allowance, and is told on the way", "[slow]") {
  const InstancePtr instance = builtInInstance("p5.3.r");
  std::vector<double> told;
  const BoundResult brief = boundWithin(*instance, {}, 10);
  const BoundResult longer = lowerUpperBound(
      *instance, {}, {testing::forIterations(100'000).spent, [&](double b) { told.push_back(b); }});
  CHECK(*longer.bound < *brief.bound);
  CHECK(*longer.bound >= bestKnown(*instance)->score);
  CHECK(told.size() > 2);
  CHECK(std::ranges::is_sorted(told, std::greater()));
  CHECK(told.back() == *longer.bound);
}

// Starting from nothing, the proof has to find the published optimum itself.
TEST_CASE("published optima are proven, and none is undercut", "[slow]") {
  for (const char* file : {"chao/p1.2.p.txt", "chao/p3.3.r.txt", "chao/p4.4.h.txt",
                           "chao/p7.3.h.txt", "chao/p5.4.m.txt", "oplib/att48-gen1-50.oplib"}) {
    CAPTURE(file);
    const InstancePtr instance = readInstance(testing::contentOf(testing::dataPath(file)), file);
    const BoundResult result = boundWithin(*instance, {}, 5'000'000);
    CHECK(result.isOptimal);
    CHECK(result.bound == bestKnown(*instance)->score);
  }
}

}  // namespace
}  // namespace toplab
