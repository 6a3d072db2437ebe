#include <catch2/catch_test_macros.hpp>

#include "jobs/run_method.hpp"
#include "search/improve.hpp"
#include "search/optimise.hpp"
#include "search/scatter.hpp"
#include "search/unvisited.hpp"
#include "support/instances.hpp"
#include "support/search.hpp"

using namespace toplab;

namespace {

// Calls `check(instance, optimum, seed)` for many small instances.
void forAwkwardOptima(int count, const auto& check) {
  for (int seed = 0; seed < count; ++seed) {
    CAPTURE(seed);
    Random random(seed, 4);
    const InstancePtr instance = testing::awkwardInstance(random, 10);
    check(*instance, testing::optimumOf(*instance), seed);
  }
}

bool hasRoomForAPoint(const Instance& instance, const Solution& solution) {
  const UnvisitedPoints unvisited(instance, solution.routes);
  return std::ranges::any_of(unvisited.points(), [&](int point) {
    return unvisited.explain(point).reason == Unvisited::Reason::Fits;
  });
}

}  // namespace

TEST_CASE("h6 stays within the optimum and leaves no point that fits") {
  forAwkwardOptima(400, [](const Instance& instance, const Solution& optimum, int seed) {
    const Solution solution = runMethod(instance, parseMethod("h6"), seed, 0);
    REQUIRE(solution.score <= optimum.score);
    REQUIRE_FALSE(hasRoomForAPoint(instance, solution));
  });
}

TEST_CASE("improve lies between its start and the optimum, and has nothing left to do") {
  forAwkwardOptima(400, [](const Instance& instance, const Solution& optimum, int seed) {
    const Method method{.heuristic = heuristics()[seed % 6].heuristic};
    const Solution start = runMethod(instance, method, seed, 0);
    const LocalSearch search(instance);
    const Solution improved = certify(instance, search.improve(start.routes), "");
    REQUIRE_FALSE(start.betterThan(improved));
    REQUIRE(improved.score <= optimum.score);
    REQUIRE_FALSE(hasRoomForAPoint(instance, improved));
    REQUIRE(search.improve(improved.routes) == improved.routes);
    REQUIRE(certify(instance, search.improve(optimum.routes), "").score == optimum.score);
  });
}

TEST_CASE("improve makes valid routes of any routes") {
  forAwkwardOptima(300, [](const Instance& instance, const Solution& optimum, int seed) {
    Random random(seed);
    Routes routes(1 + random.below(6));
    for (int count = 0; count < 20; ++count) {
      const int point = random.below(instance.size());
      if (!instance.isDepot(point)) routes[random.below(routes.size())].push_back(point);
    }
    const Solution repaired = evaluate(instance, LocalSearch(instance).improve(routes), "");
    REQUIRE(repaired.valid());
    REQUIRE(repaired.score <= optimum.score);
  });
}

TEST_CASE("scatter search finds the optimum of small Euclidean instances") {
  forAwkwardOptima(120, [](const Instance& instance, const Solution& optimum, int seed) {
    const ScatterOptions options{{.heuristic = Heuristic::Random}};
    const SearchResult result =
        scatterSearch(instance, options, Random(seed), testing::forIterations(120));
    const double score = certify(instance, result.routes, "scatter").score;
    REQUIRE(score <= optimum.score);
    if (instance.metric() == Metric::Euclidean) CHECK(score == optimum.score);
  });
}

TEST_CASE("auto claims no proof from the reachable points when there are shortcuts") {
  const InstancePtr instance = testing::listedInstance(
      30, 10, [](int lower, int higher) { return lower == 0 && higher > 2 ? 50.0 : 1.0; });
  const SearchResult result = optimise(*instance, {}, Random(1), testing::forIterations(200));
  // Ten legs of length 1 pass through nine points, of which only two are reachable.
  CHECK((!result.isOptimal || certify(*instance, result.routes, "auto").score == 9));
}
