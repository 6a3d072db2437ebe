#include "construct/pool.hpp"

#include <algorithm>
#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>
#include <set>

#include "model/validator.hpp"
#include "support/instances.hpp"

using namespace toplab;

namespace {

Trace traceOfRun(const Instance& instance, const char* method, int seed) {
  Random random(seed);
  Trace trace;
  constructFromPool(instance, parseMethod(method), random, &trace);
  return trace;
}

// Four points at distance 1 from a depot at the origin, so greedy values are half the scores.
Instance compassInstance(double tmax) {
  return Instance({.points = {{0, 0}, {1, 0, 8}, {0, 1, 4}, {-1, 0, 4}, {0, -1, 2}},
                   .vehicles = 2,
                   .tmax = tmax});
}

std::set<int> firstPicks(const char* method) {
  std::set<int> picks;
  for (int seed = 0; seed < 100; ++seed)
    picks.insert(traceOfRun(compassInstance(9), method, seed).pool[0][0]);
  return picks;
}

}  // namespace

TEST_CASE(
    "on awkward instances the pool holds each reachable point once, and the result is valid") {
  Random random(2);
  for (int trial = 0; trial < 400; ++trial) {
    const InstancePtr instance = testing::awkwardInstance(random);
    for (const char* id : {"h1", "h2", "h3", "h4", "h5", "h2:close=full", "h3:keep=first",
                           "h4:p=1:greedy=added", "h5:alpha=1:greedy=step"}) {
      CAPTURE(trial, id);
      const Trace trace = traceOfRun(*instance, id, trial);
      Route pooled;
      for (const Route& route : trace.pool) {
        REQUIRE(instance->fits(routeLength(*instance, route)));
        pooled.insert(pooled.end(), route.begin(), route.end());
      }
      std::sort(pooled.begin(), pooled.end());
      REQUIRE(pooled == instance->reachable());

      Routes replayed(trace.pool.size());
      for (const Step& step : trace.steps) {
        if (step.outcome == Outcome::Appended) replayed[step.route].push_back(step.choice.point);
      }
      REQUIRE(replayed == trace.pool);

      Random untraced(trial);
      const Routes routes = constructFromPool(*instance, parseMethod(id), untraced);
      REQUIRE(evaluate(*instance, routes, id).valid());
      REQUIRE(routes.size() == trace.kept.size());
      for (size_t index = 0; index < routes.size(); ++index)
        REQUIRE(routes[index] == trace.pool[trace.kept[index]]);
    }
  }
}

TEST_CASE("the best routes of the pool are kept, and the earlier of two equal ones") {
  for (int seed = 0; seed < 20; ++seed) {
    const Trace trace = traceOfRun(compassInstance(2), "h1", seed);  // One point fits a route.
    const auto placeOf = [&](int point) {
      return std::ranges::find(trace.pool, Route{point}) - trace.pool.begin();
    };
    CHECK(trace.kept == std::vector<int>{static_cast<int>(placeOf(1)),
                                         static_cast<int>(std::min(placeOf(2), placeOf(3)))});
    CHECK(traceOfRun(compassInstance(2), "h1:keep=first", seed).kept == std::vector{0, 1});
  }
}

TEST_CASE("h2 takes the later of two equally near points") {
  for (int seed = 0; seed < 20; ++seed) {
    const Route route = traceOfRun(compassInstance(9), "h2", seed).pool[0];
    CHECK(route[1] == (route[0] % 2 == 1 ? 4 : 3));
  }
}

TEST_CASE("GRASP draws from its restricted list alone") {
  CHECK(firstPicks("h4:p=1") == std::set{1});
  CHECK(firstPicks("h4:p=2") == std::set{1, 2});  // 2 and 3 tie, and the earlier wins.
  CHECK(firstPicks("h4") == std::set{1, 2, 3, 4});
  // Values run from 1 to 4, so these thresholds are 1.9 and 2.2.
  CHECK(firstPicks("h5:alpha=0.3") == std::set{1, 2, 3});
  CHECK(firstPicks("h5:alpha=0.4") == std::set{1});
}

TEST_CASE("a method's id survives a round trip, and a bad one names its fault") {
  for (const char* id : {"h1", "h3:probability=0.1:close=full", "h4:p=30:keep=first+improve",
                         "h5:alpha=0.25:greedy=step"}) {
    CHECK(methodId(parseMethod(id)) == id);
  }
  CHECK(methodId(parseMethod("H4:p=5")) == "h4");
  using Catch::Matchers::ContainsSubstring;
  CHECK_THROWS_WITH(parseMethod("h0"), ContainsSubstring("no method \"h0\""));
  CHECK_THROWS_WITH(parseMethod("h2:p=3"), ContainsSubstring("h2 has no parameter \"p\""));
  CHECK_THROWS_WITH(parseMethod("h4:p=2.5"), ContainsSubstring("whole number"));
  CHECK_THROWS_WITH(parseMethod("h5:alpha=nan"), ContainsSubstring("from 0 to 1"));
}
