#include "model/instance.hpp"

#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_floating_point.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>

#include "model/portable_math.hpp"
#include "model/projection.hpp"
#include "model/random.hpp"
#include "model/validator.hpp"

using namespace toplab;
using Catch::Matchers::ContainsSubstring;
using Catch::Matchers::WithinAbs;
using Catch::Matchers::WithinRel;

namespace {

// Start (0, 0) and end (6, 0). Going by point 2 is 5 + 5 long, by point 3 it is 8 + 10.
InstanceData triangleData(double tmax) {
  return {.points = {{0, 0, 7}, {3, 4, 10}, {0, 8, 20}, {6, 0, 7}},
          .vehicles = 2,
          .tmax = tmax,
          .end = 3};
}

}  // namespace

TEST_CASE("a point exactly on the budget is reachable") {
  CHECK(Instance(triangleData(10)).reachable() == std::vector{1});
  CHECK(Instance(triangleData(18)).reachable() == std::vector{1, 2});
  CHECK(Instance(triangleData(9.9999)).reachable().empty());
  CHECK_THAT(whyNothingIsReachable(Instance(triangleData(5))),
             ContainsSubstring("start to the end is 6 long"));
}

TEST_CASE("an instance refuses data that make no problem") {
  const auto changed = [](auto change) {
    InstanceData data = triangleData(10);
    change(data);
    return data;
  };
  CHECK_THROWS_WITH(Instance(changed([](auto& d) { d.vehicles = 0; })),
                    ContainsSubstring("vehicles"));
  CHECK_THROWS_WITH(Instance(changed([](auto& d) { d.tmax = NAN; })), ContainsSubstring("budget"));
  CHECK_THROWS_WITH(Instance(changed([](auto& d) { d.end = 4; })),
                    ContainsSubstring("1 to 4, not 5"));
  CHECK_THROWS_WITH(Instance(changed([](auto& d) { d.points[1].score = -1; })),
                    ContainsSubstring("score of point 2"));
  CHECK_THROWS_WITH(Instance(changed([](auto& d) { d.points[2].y = INFINITY; })),
                    ContainsSubstring("Point 3"));
}

TEST_CASE("the validator scores a valid solution, and ignores the depots' scores") {
  const Solution solution = evaluate(Instance(triangleData(10)), {{1}}, "test");
  CHECK(solution.valid());
  CHECK(solution.score == 10);
  CHECK(solution.lengths == std::vector<double>{10, 0});
}

TEST_CASE("a visit's duration counts against the budget") {
  InstanceData data = triangleData(12);
  data.points[1].duration = 2;
  data.points[0].duration = 50;  // A depot's does not.
  CHECK(evaluate(Instance(data), {{1}}, "test").lengths[0] == 12);
  data.tmax = 11.9;
  CHECK(Instance(data).reachable().empty());
}

TEST_CASE("the validator names each violation") {
  const Instance instance(triangleData(10));
  const auto violationsOf = [&](std::vector<std::vector<int>> stops) {
    return evaluateStops(instance, std::move(stops), "test").violations;
  };
  using Texts = std::vector<std::string>;
  CHECK(violationsOf({{0, 2, 3}}) == Texts{"Route 1 is 18 long, 8 over the budget of 10."});
  CHECK(violationsOf({{0, 1, 3}, {0, 1, 3}}) == Texts{"Point 2 is in both route 1 and route 2."});
  CHECK(violationsOf({{0, 1, 1, 3}}) == Texts{"Route 1 visits point 2 twice."});
  CHECK(violationsOf({{1, 3}}) == Texts{"Route 1 begins at point 2, not at the start (point 1)."});
  CHECK(violationsOf({{0, 1}}) == Texts{"Route 1 stops at point 2, not at the end (point 4)."});
  CHECK(violationsOf({{0, 9, 3}}) == Texts{"Route 1 lists point 10, but the points are 1 to 4."});
  CHECK(violationsOf({{0, 1, 3}, {0, 1, 3}, {0, 1, 3}}).back() ==
        "There are 3 routes, but only 2 vehicles.");
  CHECK_THROWS_AS(certify(instance, {{2}}, "test"), std::logic_error);
}

TEST_CASE("great-circle distances are right, and drawn in true proportion across the date line") {
  const Instance instance({.points = {{179.9, 60}, {-179.9, 60}, {179.9, 60.1}, {0, -90}},
                           .metric = Metric::GreatCircle});
  const double kmPerDegree = 111.19508;
  CHECK_THAT(instance.travel(0, 1), WithinRel(0.2 * 0.5 * kmPerDegree, 1e-5));  // cos 60° = 0.5
  CHECK_THAT(instance.travel(0, 3), WithinRel(150 * kmPerDegree, 1e-6));

  InstanceData nearby = instance.data();
  nearby.points.pop_back();
  const std::vector<MapPoint> places = mapPositions(Instance(nearby));
  CHECK_THAT(places[1].x - places[0].x, WithinRel(instance.travel(0, 1), 0.01));
  CHECK_THAT(places[2].y - places[0].y, WithinRel(instance.travel(0, 2), 0.01));
}

TEST_CASE("the portable functions agree with the maths library") {
  Random random(1);
  for (int trial = 0; trial < 2000; ++trial) {
    const double x = random.between(-7, 7), share = random.unit();
    REQUIRE_THAT(portable::sin(x), WithinAbs(std::sin(x), 1e-14));
    REQUIRE_THAT(portable::cos(x), WithinAbs(std::cos(x), 1e-14));
    REQUIRE_THAT(portable::exp(9 * x), WithinRel(std::exp(9 * x), 1e-13));
    REQUIRE_THAT(portable::asin(share), WithinRel(std::asin(share), 1e-14));
    REQUIRE_THAT(portable::log(share), WithinRel(std::log(share), 1e-14));
  }
}

TEST_CASE("what a matrix lists from a point to itself counts as 0") {
  const Instance instance(
      {.points = {{}, {}}, .metric = Metric::Matrix, .matrix = {9999, 2, 2, 1}});
  CHECK(instance.data().matrix == std::vector<double>{0, 2, 2, 0});
}
