#include <catch2/catch_approx.hpp>
#include <catch2/catch_test_macros.hpp>

#include "construct/planned_routes.hpp"
#include "diversity/measure.hpp"
#include "jobs/run_method.hpp"
#include "model/built_in.hpp"
#include "model/why_left_out.hpp"
#include "search/improve.hpp"
#include "search/scatter.hpp"
#include "search/unvisited.hpp"
#include "support/instances.hpp"
#include "support/rule_instances.hpp"
#include "support/search.hpp"

using namespace toplab;

namespace {

constexpr std::array kMethodsUnderRules{"h1", "h2", "h3", "h4", "h5", "h6", "h1:close=full"};

void requireValidOrNamesWhatItMisses(const Instance& instance, const Solution& solution) {
  REQUIRE(solution.violations.size() == solution.missed.size());
  for (size_t index = 0; index < solution.missed.size(); ++index) {
    REQUIRE(solution.violations[index].starts_with(pointTitle(instance, solution.missed[index]) +
                                                   " is required"));
  }
}

bool hasRoomUnderRules(const Instance& instance, const Routes& routes) {
  const UnvisitedPoints unvisited(instance, routes);
  return std::ranges::any_of(unvisited.points(), [&](int point) {
    return unvisited.explain(point).reason == Unvisited::Reason::Fits;
  });
}

}  // namespace

TEST_CASE("exact equals brute force under every mix of the rules", "[rules]") {
  int infeasible = 0, scoring = 0;
  testing::forRuleInstances(1280, 5, [&](const Instance& instance, int seed) {
    CAPTURE(seed);
    const SearchResult result = solveExactly(instance);
    const Solution exact = certify(instance, result.routes, "exact");
    const Solution brute = testing::bestByBruteForce(instance);
    REQUIRE(exact.missed.size() == brute.missed.size());
    REQUIRE(exact.score == brute.score);
    REQUIRE(exact.totalLength() == Catch::Approx(brute.totalLength()));
    REQUIRE(result.isOptimal == brute.valid());
    REQUIRE(result.conflict.empty() == brute.valid());
    infeasible += brute.valid() ? 0 : 1;
    scoring += brute.score > 0 ? 1 : 0;
  });
  CHECK(infeasible > 50);
  CHECK(scoring > 600);
}

TEST_CASE("every heuristic's routes validate or name the required point missed", "[rules]") {
  testing::forRuleInstances(1280, 9, [](const Instance& instance, int seed) {
    const Solution optimum = testing::optimumOf(instance);
    const size_t missedByPlan = certify(instance, plannedRoutes(instance), "").missed.size();
    for (const char* id : kMethodsUnderRules) {
      CAPTURE(seed, id);
      const Solution solution = runMethod(instance, parseMethod(id), seed, 0);
      requireValidOrNamesWhatItMisses(instance, solution);
      REQUIRE(solution.missed.size() <= missedByPlan);
      if (solution.missed.size() == optimum.missed.size()) REQUIRE(solution.score <= optimum.score);
      if (solution.valid() && id == std::string("h6")) {
        REQUIRE_FALSE(hasRoomUnderRules(instance, solution.routes));
      }
      const Solution improved =
          certify(instance, LocalSearch(instance).improve(solution.routes), "");
      REQUIRE_FALSE(solution.betterThan(improved));
    }
  });
}

TEST_CASE("h6 and improve leave no room on large instances, which they search by region",
          "[rules]") {
  for (int mix = 1; mix < testing::kRuleMixes; ++mix) {
    CAPTURE(mix);
    Random random(mix);
    const Metric metric = testing::kMetricsByPlace[mix % testing::kMetricsByPlace.size()];
    const InstancePtr instance = testing::withRandomRules(
        testing::scatteredInstance(300, metric, mix)->data(), random, testing::ruleMix(mix), 40);
    for (const char* id : {"h6", "h3+improve"}) {
      CAPTURE(id);
      const Solution solution = runMethod(*instance, parseMethod(id), 1, 0);
      requireValidOrNamesWhatItMisses(*instance, solution);
      REQUIRE(solution.score > 0);
      REQUIRE_FALSE(hasRoomUnderRules(*instance, solution.routes));
    }
  }
}

TEST_CASE("nearest neighbour counts a wait as distance, and passes what has closed", "[rules]") {
  // The point at 1 is the only one that fits first: the others would leave it no time.
  const Instance instance({.points = {{},
                                      {.x = 1, .score = 1, .close = 1, .required = true},
                                      {.x = 2, .score = 1, .open = 9},
                                      {.x = 4, .score = 1},
                                      {.x = -1.5, .score = 1, .close = 2}},
                           .tmax = 11});
  CHECK(runMethod(instance, parseMethod("h2"), 1, 0).routes == Routes{{1, 3, 2}});
}

TEST_CASE("the heuristics serve required points that they would never choose", "[rules]") {
  InstanceData data = builtInInstance("p5.3.r")->data();
  for (const int point : {5, 20, 33, 47, 60}) {
    data.points[point].required = true;
    data.points[point].score = 0;
  }
  data.points[20].open = 18;
  data.points[20].close = 19;
  const Instance instance(data);
  for (const char* id : kMethodsUnderRules) {
    for (int run = 0; run < 20; ++run) {
      CAPTURE(id, run);
      const Solution solution = runMethod(instance, parseMethod(id), 1, run);
      REQUIRE(solution.valid());
      REQUIRE(solution.score > 0);
    }
  }
}

TEST_CASE("excluding points is as good as removing them", "[rules]") {
  InstanceData without = builtInInstance("p5.3.r")->data();
  InstanceData with = without;
  with.points.push_back({.x = 1, .y = 1, .score = 500, .excluded = true});
  for (const char* id : kMethodsUnderRules) {
    CAPTURE(id);
    CHECK(runMethod(Instance(with), parseMethod(id), 3, 0).routes ==
          runMethod(Instance(without), parseMethod(id), 3, 0).routes);
  }
}

TEST_CASE("the heuristics find their way round a one-way ring", "[rules]") {
  InstanceData data{.points = std::vector<Point>(5, {.score = 1}),
                    .tmax = 5,
                    .metric = Metric::Matrix,
                    .matrix = std::vector(25, HUGE_VAL)};
  for (int from = 0; from < 5; ++from) data.matrix[from * 5 + (from + 1) % 5] = 1;
  for (const char* id : kMethodsUnderRules) {
    CAPTURE(id);
    CHECK(runMethod(Instance(data), parseMethod(id), 1, 0).routes == Routes{{1, 2, 3, 4}});
  }
}

TEST_CASE("a required point joins a route by way of others where its legs are missing", "[rules]") {
  // The route 0, 1, 0 uses the only vehicle, and the only way through 3 is 1, 2, 3, 4, 0.
  InstanceData data{.points = std::vector<Point>(5),
                    .tmax = 5,
                    .metric = Metric::Matrix,
                    .matrix = std::vector(25, HUGE_VAL)};
  for (const int leg : {0 * 5 + 1, 1 * 5 + 0, 1 * 5 + 2, 2 * 5 + 3, 3 * 5 + 4, 4 * 5 + 0}) {
    data.matrix[leg] = 1;
  }
  data.points[1].required = data.points[3].required = true;
  const Instance instance(data);
  std::vector<MeasuredRoute> routes = measureRoutes(instance, {{1}});
  CHECK(placeSomewhere(instance, routes, 3));
  CHECK(plainRoutes(routes) == Routes{{1, 2, 3, 4}});
}

TEST_CASE("improve mends any routes under every mix of the rules", "[rules]") {
  testing::forRuleInstances(1280, 12, [](const Instance& instance, int seed) {
    CAPTURE(seed);
    Random random(seed);
    Routes routes(1 + random.below(4));
    for (int count = 0; count < 20; ++count) {
      const int point = random.below(instance.size());
      if (!instance.isDepot(point)) routes[random.below(routes.size())].push_back(point);
    }
    const UnvisitedPoints unvisited(instance, routes);
    for (const int point : unvisited.points()) {
      const std::string sentence = sentenceFor(instance, unvisited.explain(point));
      CAPTURE(sentence);
      REQUIRE(std::min(sentence.find("nan"), sentence.find("inf")) == std::string::npos);
    }
    requireValidOrNamesWhatItMisses(instance,
                                    evaluate(instance, LocalSearch(instance).improve(routes), ""));
  });
}

TEST_CASE("scatter search nearly always finds the optimum under rules", "[rules]") {
  constexpr int kCount = 320;
  int optima = 0;
  testing::forRuleInstances(kCount, 9, [&](const Instance& instance, int seed) {
    CAPTURE(seed);
    const Solution optimum = testing::optimumOf(instance);
    const Routes routes = scatterSearch(instance, {{.heuristic = Heuristic::Random}}, Random(seed),
                                        testing::forIterations(120))
                              .routes;
    const Solution found = certify(instance, routes, "scatter");
    optima += found.missed.size() == optimum.missed.size() && found.score == optimum.score;
  });
  CHECK(optima >= 0.9 * kCount);
}

TEST_CASE("a point that is left out is explained by the rule in its way", "[rules]") {
  // Hours from 09:00 along a road. The route visits the point at 2, which closes at 11:30.
  const Instance instance({.points = {{},
                                      {.x = 2, .score = 1, .close = 2.5},
                                      {.x = -1, .score = 1, .close = 1},
                                      {.x = 1, .score = 1, .open = 5, .close = 6},
                                      {.x = 1, .score = 1, .open = 4.5, .close = 6},
                                      {.x = 1, .score = 1, .excluded = true},
                                      {.x = 2.5, .score = 1, .duration = 0.5, .open = 2.5},
                                      {.x = -0.5, .score = 1, .duration = 1}},
                           .tmax = 5.5,
                           .speed = 1,
                           .departure = 9});
  const UnvisitedPoints unvisited(instance, {{1}});
  const auto why = [&](int point) { return sentenceFor(instance, unvisited.explain(point)); };
  CHECK(why(2) ==
        "Route 1 could visit it at 10:00, but would then get to point 2 at 13:00, and "
        "that closes at 11:30.");
  CHECK(why(3) ==
        "A visit ends at 14:00 at the earliest, and no way then gets to the end by 14:30.");
  CHECK(why(4) == "It would fit: the detour is 90 min, and route 1 has 90 min left.");
  CHECK(why(5) == "It is excluded.");
  CHECK(why(7) == "Its cheapest detour in time is 120 min, but route 1 has only 90 min left.");
}

TEST_CASE("edges have a direction where it matters, and none leads to an open end", "[rules]") {
  InstanceData data{.points = {{}, {1, 0}, {1, 1}}, .tmax = 9};
  const auto apart = [&] {
    return distanceBetween(Instance(data), {{1, 2}}, {{2, 1}}, Measure::Edges);
  };
  CHECK(apart() == 0);
  data.endsAnywhere = true;
  CHECK(apart() == 0.5);
  data.points[1].close = 5;
  CHECK(apart() == 1);
}
