#include "diversity/point_count.hpp"

#include <catch2/catch_test_macros.hpp>

#include "diversity/measure.hpp"
#include "jobs/run_method.hpp"
#include "model/built_in.hpp"
#include "support/instances.hpp"

using namespace toplab;

TEST_CASE("the paper's example has a difference of 7") {
  // The rows share (1 1 1), (3 1 1) and (1 2 1) points; 13 and 14 are in one solution only.
  const Routes x{{1, 2, 3, 13}, {4, 5, 6, 7, 8}, {9, 10, 11, 12}};
  const Routes y{{1, 4, 5, 6, 9}, {2, 7, 10, 11}, {3, 8, 12, 14}};
  const PointCount count = pointCount(x, y, 16);
  CHECK(count.table == std::vector<std::vector<int>>{{1, 1, 1}, {3, 1, 1}, {1, 2, 1}});
  CHECK(count.taken == std::vector<SharedCell>{{1, 0, 3}, {2, 1, 2}, {0, 2, 1}});
  CHECK(count.pointsInX + count.pointsInY == 26);
  CHECK(count.difference() == 7);
}

TEST_CASE("each measure gives the value worked out by hand") {
  const InstancePtr instance = builtInInstance("teach-12");  // Depots 0 and 11.
  const Routes x{{1, 2, 3}, {4}}, y{{3, 2}, {4, 5, 6, 1}};
  // Routes match on {2, 3} and {4}: (4 + 6) / 2 - 3 = 2, of 5 points on average.
  CHECK(distanceBetween(*instance, x, y, Measure::Difference) == 2);
  CHECK(distanceBetween(*instance, x, y, Measure::Normalised) == 0.4);
  // Of 6 + 8 legs, 2-3 and 0-4 are in both.
  CHECK(distanceBetween(*instance, x, y, Measure::Edges) == 10.0 / 14);
  // 5 and 6 are the 2 of 6 points that only one visits.
  CHECK(distanceBetween(*instance, x, y, Measure::Jaccard) == 2.0 / 6);
  for (const MeasureInfo& info : measures()) {
    CHECK(distanceBetween(*instance, {{}, {}}, {{}, {}}, info.measure) == 0);
  }
}

TEST_CASE("no measure depends on the order of the solutions or of their routes") {
  Random random(1);
  for (int trial = 0; trial < 600; ++trial) {
    const InstancePtr instance = testing::awkwardInstance(random, 30);
    const Method method{.heuristic = Heuristic::Random, .closing = Closing::WhenNothingFits};
    Routes x = runMethod(*instance, method, trial, 0).routes;
    Routes y = runMethod(*instance, method, trial, 1).routes;
    for (const MeasureInfo& info : measures()) {
      const double distance = distanceBetween(*instance, x, y, info.measure);
      random.shuffle(x);
      random.shuffle(y);
      REQUIRE(distance >= 0);
      REQUIRE(distanceBetween(*instance, x, y, info.measure) == distance);
      REQUIRE(distanceBetween(*instance, y, x, info.measure) == distance);
      REQUIRE(distanceBetween(*instance, x, x, info.measure) == 0);
    }
  }
}
