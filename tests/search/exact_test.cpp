#include "search/exact.hpp"

#include <algorithm>
#include <catch2/catch_approx.hpp>
#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>

#include "model/built_in.hpp"
#include "support/instances.hpp"
#include "support/search.hpp"

using namespace toplab;

namespace {

// Leaves each point out or puts it at every place of every route, and asks the validator alone.
void tryEveryArrangement(const Instance& instance, Routes& routes, int point, Solution& best) {
  if (point == instance.size()) {
    Solution solution = evaluate(instance, routes, "");
    if (solution.valid() && solution.betterThan(best)) best = std::move(solution);
    return;
  }
  tryEveryArrangement(instance, routes, point + 1, best);
  if (instance.isDepot(point)) return;
  for (Route& route : routes) {
    for (size_t place = 0; place <= route.size(); ++place) {
      route.insert(route.begin() + place, point);
      tryEveryArrangement(instance, routes, point + 1, best);
      route.erase(route.begin() + place);
    }
    if (route.empty()) break;
  }
}

// The depot, and `count` points around it at distance 1, scoring 1, 2, 3...
InstancePtr ringOfPoints(int count, int vehicles, double tmax) {
  InstanceData data{.points = {{}}, .vehicles = vehicles, .tmax = tmax};
  for (int index = 0; index < count; ++index) {
    const double angle = 6.283185307179586 * index / count;
    data.points.push_back({std::cos(angle), std::sin(angle), index + 1.0});
  }
  return makeInstance(std::move(data));
}

}  // namespace

TEST_CASE("exact agrees with brute force on score and length") {
  for (int seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const InstancePtr instance = testing::awkwardInstance(random, 5);
    Routes routes(instance->vehicles());
    Solution best = evaluate(*instance, routes, "");
    tryEveryArrangement(*instance, routes, 0, best);
    const Solution exact = testing::optimumOf(*instance);
    REQUIRE(exact.score == best.score);
    REQUIRE(exact.totalLength() == Catch::Approx(best.totalLength()));
  }
}

TEST_CASE("exact solves 20 points for few and for many vehicles", "[slow]") {
  // Neighbours are 0.313 apart, so a budget of 3 holds four of them and one of 2 holds one.
  // Three vehicles take the points scoring 9 to 20, and 200 take one point each.
  CHECK(testing::optimumOf(*ringOfPoints(20, 3, 3)).score == 174);
  CHECK(testing::optimumOf(*ringOfPoints(20, 200, 2)).score == 210);
}

TEST_CASE("exact refuses more points than its limit, counting only reachable ones") {
  CHECK_THROWS_WITH(solveExactly(*ringOfPoints(21, 1, 3)),
                    Catch::Matchers::ContainsSubstring("at most 20 reachable points") &&
                        Catch::Matchers::ContainsSubstring("has 21"));
  CHECK(solveExactly(*ringOfPoints(100, 1, 1.9)).isOptimal);
  CHECK(solveExactly(*builtInInstance("p5.2.b")).isOptimal);
}

TEST_CASE("exact allows for shortcuts, or claims no proof") {
  // Only points 1 and 2 are near the depot, but all the others are near those two.
  const auto distance = [](int lower, int higher) { return lower == 0 && higher > 2 ? 50.0 : 1.0; };
  const InstancePtr small = testing::listedInstance(5, 10, distance);
  REQUIRE(small->reachable().size() == 2);
  CHECK(testing::optimumOf(*small).score == 4);
  CHECK(solveExactly(*small).isOptimal);

  const InstancePtr large = testing::listedInstance(30, 10, distance);
  CHECK(testing::optimumOf(*large).score == 2);
  CHECK_FALSE(solveExactly(*large).isOptimal);
}
