#include "search/improve.hpp"

#include <catch2/catch_test_macros.hpp>

#include "jobs/run_method.hpp"
#include "model/built_in.hpp"
#include "model/validator.hpp"
#include "search/unvisited.hpp"

using namespace toplab;

namespace {

// The depot and three more corners of a 4 x 3 rectangle, and a point far away.
Instance rectangleInstance(double tmax) {
  return Instance(
      {.points = {{0, 0, 0}, {4, 0, 1}, {4, 3, 2}, {0, 3, 5}, {50, 0, 9}}, .tmax = tmax});
}

}  // namespace

TEST_CASE("improve uncrosses a route before it drops anything") {
  // Crossed, the route is 5 + 3 + 5 + 3 = 16 long, and round the rectangle 14.
  const Instance instance = rectangleInstance(14);
  const Solution solution = certify(instance, LocalSearch(instance).improve({{2, 1, 3}}), "");
  CHECK(solution.score == 8);
  CHECK(solution.totalLength() == 14);
}

TEST_CASE("improve exchanges a point for a better one") {
  const Instance instance = rectangleInstance(8);
  CHECK(LocalSearch(instance).improve({{1}}) == Routes{{3}});
}

TEST_CASE("+improve continues the same run of the heuristic") {
  const InstancePtr instance = builtInInstance("p5.3.r");
  const Solution plain = runMethod(*instance, parseMethod("h4"), 7, 3);
  const Solution improved = runMethod(*instance, parseMethod("h4+improve"), 7, 3);
  CHECK(improved.routes == LocalSearch(*instance).improve(plain.routes));
  CHECK(improved.score > plain.score);
  CHECK(improved.method == "h4+improve");
}

TEST_CASE("an unvisited point is explained by its detour and the slack") {
  const auto why = [](double tmax, int point) {
    const Instance instance = rectangleInstance(tmax);
    return sentenceFor(instance, UnvisitedPoints(instance, {{3}}).explain(point));
  };
  // The route is 6 long, and 3 + 4 + 5 = 12 with the opposite corner.
  CHECK(why(11, 2) == "Its cheapest detour is 6, but route 1 has only 5 left.");
  CHECK(why(11.9999, 2) == "Its cheapest detour is 6, but route 1 has only 5.9999 left.");
  CHECK(why(12, 2) == "It would fit: the detour is 6, and route 1 has 6 left.");
  CHECK(why(12, 4) == "Unreachable: a trip to it alone takes 100, and the budget is 12.");

  InstanceData timed = rectangleInstance(2.2).data();
  timed.speed = 5;
  const Instance inHours(timed);
  CHECK(sentenceFor(inHours, UnvisitedPoints(inHours, {{3}}).explain(2)) ==
        "Its cheapest detour is 72 min, but route 1 has only 60 min left.");

  const Instance instance = rectangleInstance(11);
  CHECK(UnvisitedPoints(instance, {{3}}).points() == std::vector<int>{2, 1, 4});
}
