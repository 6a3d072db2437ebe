#include <catch2/catch_test_macros.hpp>
#include <catch2/generators/catch_generators.hpp>
#include <numeric>

#include "model/built_in.hpp"
#include "model/generators.hpp"
#include "model/shortest_ways.hpp"
#include "search/auto/annealer.hpp"
#include "search/auto/search.hpp"
#include "search/optimise.hpp"
#include "support/rule_instances.hpp"
#include "support/search.hpp"

using namespace toplab;

namespace {

Solution autoUnderRules(const Instance& instance, int iterations, const Routes& start = {}) {
  const auto result = optimise(instance, start, Random(1), testing::forIterations(iterations));
  Solution solution = certify(instance, result.routes, "auto");
  if (!solution.valid()) CHECK_FALSE(result.isOptimal);
  return solution;
}

// The depot and points that score 1, joined by the listed legs of length 1 and by no others.
InstanceData oneWayStreets(int size, double tmax, const std::vector<std::pair<int, int>>& legs) {
  InstanceData data{.points = std::vector<Point>(size, {.score = 1}),
                    .tmax = tmax,
                    .metric = Metric::Matrix,
                    .matrix = std::vector(size * size, HUGE_VAL)};
  for (int point = 0; point < size; ++point) data.matrix[point * size + point] = 0;
  for (const auto& [from, to] : legs) data.matrix[from * size + to] = 1;
  return data;
}

// A depot at 0, and a point at each of 1 to 20 and -1 to -20. Those on the right score 10.
InstanceData richOnTheRight(double tmax) {
  InstanceData data{.points = {{}}, .tmax = tmax};
  for (int x = 1; x <= 20; ++x) data.points.push_back({1.0 * x, 0, 10});
  for (int x = 1; x <= 20; ++x) data.points.push_back({-1.0 * x, 0, 1});
  return data;
}

InstanceData scatteredWithHours(int points, int vehicles, double tmax) {
  InstanceData data = randomInstance({.points = points, .vehicles = vehicles, .tmax = tmax});
  Random random(2);
  for (Point& point : data.points) {
    point.duration = 1;
    point.open = 0.8 * tmax * random.unit();
    point.close = point.open + 0.2 * tmax;
  }
  return data;
}

}  // namespace

TEST_CASE("the annealer alone equals the exact method under every mix of rules", "[slow]") {
  int searched = 0, withMissed = 0;
  testing::forRuleInstances(10 * testing::kRuleMixes, 11, [&](const Instance& instance, int seed) {
    CAPTURE(seed);
    const Solution optimum = testing::optimumOf(instance);
    const SearchResult result =
        annealing::search(instance, ShortestWays(instance).visitable(), certify(instance, {}, ""),
                          Random(seed), testing::forIterations(6000));
    const Solution found = certify(instance, result.routes, "auto");
    CHECK(found.missed.size() == optimum.missed.size());
    CHECK(found.score == optimum.score);
    searched += countVisits(optimum.routes) > 1 ? 1 : 0;
    withMissed += optimum.valid() ? 0 : 1;
  });
  CHECK(searched > 300);
  CHECK(withMissed > 30);
}

TEST_CASE("under rules, auto says optimal only of a valid optimum", "[slow]") {
  int proofsBySearch = 0, unproved = 0;
  testing::forRuleInstances(6 * testing::kRuleMixes, 16, [&](const Instance& instance, int seed) {
    CAPTURE(seed);
    const SearchResult result = optimise(instance, {}, Random(seed), testing::forIterations(200));
    const Solution found = certify(instance, result.routes, "auto");
    unproved += result.isOptimal ? 0 : 1;
    if (!result.isOptimal) return;
    proofsBySearch += result.iterations > 0 ? 1 : 0;
    CHECK(found.valid());
    CHECK(found.score == testing::optimumOf(instance).score);
  });
  CHECK(proofsBySearch > 0);
  CHECK(unproved > 0);
}

TEST_CASE("the annealer's own account of what fits agrees with the validator") {
  testing::forRuleInstances(2 * testing::kRuleMixes, 30, [](const Instance& instance, int seed) {
    CAPTURE(seed);
    if (!instance.hasAnyInReach()) return;
    const annealing::Network network(instance, instance.reachable());
    Random random(seed);
    annealing::Annealer annealer(network, random);
    annealer.startFrom(Routes(network.routes()));
    for (int round = 0; round < 10; ++round) {
      annealer.round(1);
      annealing::Tours tours = annealer.tours();
      tours.save();
      const Solution truth = evaluate(instance, network.toPoints(tours.saved()), "");
      REQUIRE((tours.totals().overBudget == 0) == truth.canBeDriven());
      REQUIRE(tours.totals().visits == countVisits(truth.routes));
    }
  });
}

TEST_CASE("auto gives up score for a required point, from any start") {
  // 30 of the budget go to -15 and back, past 14 points that score 1. The other 10 reach +5.
  InstanceData data = richOnTheRight(40);
  const Routes start =
      GENERATE(false, true) ? autoUnderRules(Instance(data), 2000).routes : Routes();
  data.points[35].required = true;
  data.points[35].score = 0;
  const Solution solution = autoUnderRules(Instance(data), 4000, start);
  CHECK(solution.valid());
  CHECK(solution.score == 14 + 5 * 10);
}

TEST_CASE("auto serves a required point though nothing scores") {
  InstanceData data = richOnTheRight(40);
  for (Point& point : data.points) point.score = 0;
  data.points[7].required = true;
  const Solution solution = autoUnderRules(Instance(data), 2000);
  CHECK(solution.valid());
  CHECK(solution.totalLength() == 14);
}

TEST_CASE("of required points in conflict, auto serves the most and names the rest") {
  // Either +20 or both of -19 and -20 can be served, be the budget short by much or by a hair.
  InstanceData data = richOnTheRight(GENERATE(40.0, 77.9999));
  for (const int point : {20, 39, 40}) data.points[point].required = true;
  const Solution solution = autoUnderRules(Instance(data), 6000);
  CHECK(solution.missed == std::vector{20});
  // What is left after the left side reaches +18 at most.
  CHECK(solution.score == (data.tmax == 40 ? 20 : 20 + 18 * 10));
}

TEST_CASE("to collect all that is in reach is not optimal if a required point is out of it") {
  InstanceData data = richOnTheRight(100);
  data.points.push_back({.x = 1000, .required = true});
  const Instance instance(data);
  const SearchResult result = optimise(instance, {}, Random(1), testing::forIterations(1'000'000));
  const Solution solution = certify(instance, result.routes, "auto");
  CHECK(solution.score == 220);
  CHECK(solution.missed == std::vector{41});
  CHECK_FALSE(result.isOptimal);
  CHECK(result.iterations < 10'000);
}

TEST_CASE("auto serves required points that fill the routes to the brim", "[slow]") {
  InstanceData data = scatteredWithHours(120, 3, 250);
  for (const Route& route : autoUnderRules(Instance(data), 5000).routes) {
    for (const int point : route) data.points[point].required = true;
  }
  const Instance instance(data);
  REQUIRE(instance.required().size() > 40);
  CHECK(autoUnderRules(instance, 60'000).valid());
}

TEST_CASE("auto keeps windows of a single moment") {
  // Point x is open only at time 1.1 x - 0.1, which is when a vehicle that stops everywhere
  // arrives.
  InstanceData data{.points = {{}}, .tmax = 33, .endsAnywhere = true};
  for (int x = 1; x <= 30; ++x) {
    data.points.push_back({1.0 * x, 0, 1, 0.1, "", 1.1 * x - 0.1, 1.1 * x - 0.1});
  }
  CHECK(autoUnderRules(Instance(data), 20'000).score == 30);
}

TEST_CASE("auto finds ways that need a whole chain of points") {
  // Two one-way rings through the depot, of 59 and 90 points. The budget holds one of them.
  std::vector<std::pair<int, int>> legs{{59, 0}, {0, 60}, {149, 0}};
  for (int point = 0; point < 149; ++point) {
    if (point != 59) legs.emplace_back(point, point + 1);
  }
  InstanceData data = oneWayStreets(150, 100, legs);
  CHECK(autoUnderRules(Instance(data), 2000).score == 90);
  data.points[30].required = true;
  const Solution solution = autoUnderRules(Instance(data), 2000);
  CHECK(solution.valid());
  CHECK(solution.score == 59);
}

TEST_CASE("auto fills its budget on a grid of streets", "[slow]") {
  // A closed tour of 50 legs has 49 stops, and the 8 x 8 grid has such tours.
  std::vector<std::pair<int, int>> legs;
  for (int a = 0; a < 64; ++a) {
    for (int b = 0; b < 64; ++b) {
      if (std::abs(a % 8 - b % 8) + std::abs(a / 8 - b / 8) == 1) legs.emplace_back(a, b);
    }
  }
  CHECK(autoUnderRules(Instance(oneWayStreets(64, 50, legs)), 10'000).score == 49);
}

TEST_CASE("auto reaches the best-known score of an asymmetric copy", "[slow]") {
  // Along any route, the heights add up to the end's less the start's.
  const InstancePtr original = builtInInstance("p5.2.r");
  InstanceData data = original->data();
  Random random(1);
  std::vector<double> heights(original->size());
  for (double& height : heights) height = 0.4 * random.unit();
  data.metric = Metric::Matrix;
  for (int from = 0; from < original->size(); ++from) {
    for (int to = 0; to < original->size(); ++to) {
      data.matrix.push_back(original->travel(from, to) + (heights[to] - heights[from]));
    }
  }
  data.tmax += heights[data.end] - heights[data.start];
  const Instance copy(data);
  REQUIRE(copy.rules().asymmetry);
  CHECK(autoUnderRules(copy, 20'000).score == 1260);
}

TEST_CASE("auto works on thousands of points under rules, and stops when told", "[slow]") {
  InstanceData data = scatteredWithHours(5000, 10, 400);
  if (GENERATE(false, true)) {
    data.endsAnywhere = true;
    data.end = data.start;
  }
  const Instance unbound(data);
  for (size_t i = 0; i < unbound.reachable().size(); i += 100) {
    data.points[unbound.reachable()[i]].required = true;
    data.points[unbound.reachable()[i + 1 < unbound.reachable().size() ? i + 1 : 1]].excluded =
        true;
  }
  const Instance instance(data);
  const Solution solution = autoUnderRules(instance, 30'000);
  CHECK(solution.valid());
  CHECK(countVisits(solution.routes) > 600);

  const std::uint64_t stop = GENERATE(1, 1700);
  const SearchControl stopped{[&](std::uint64_t done) { return done >= stop ? 1.0 : 0.0; }};
  CHECK(optimise(instance, {}, Random(1), stopped).iterations <
        stop + annealing::Annealer::kStepsInRound);
}
