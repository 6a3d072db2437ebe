#include "stats/summary.hpp"

#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_floating_point.hpp>
#include <cmath>

#include "stats/friedman.hpp"

using namespace toplab;
using Catch::Matchers::WithinRel;

TEST_CASE("A summary has the sample SD, interpolated quartiles and Tukey's whiskers") {
  // Squares about the mean of 6: 25 + 16 + 9 + 4 + 1 + 225 = 280. The fence is 4.75 + 3.75.
  const Summary summary = summarise(std::vector<double>{21, 1, 4, 2, 5, 3});
  CHECK(summary.min == 1);
  CHECK(summary.max == 21);
  CHECK(summary.mean == 6);
  CHECK(summary.median == 3.5);
  CHECK_THAT(summary.sd, WithinRel(std::sqrt(280 / 5.0), 1e-12));
  CHECK(summary.lowerQuartile == 2.25);
  CHECK(summary.upperQuartile == 4.75);
  CHECK(summary.lowerWhisker == 1);
  CHECK(summary.upperWhisker == 5);
}

TEST_CASE("A summary of no, one or equal values has no spread") {
  for (const int size : {0, 1, 51}) CHECK(summarise(std::vector(size, 0.1)).sd == 0);
}

TEST_CASE("Friedman's test corrects for ties") {
  // Ranks: (1 2 3), (1 3 2), (1.5 1.5 3), so the sums are 3.5, 6.5 and 8. The plain statistic is
  // 12 / (3 x 3 x 4) x 118.5 - 36 = 3.5, and the one tie divides it by 1 - 6 / 72.
  const FriedmanResult result = friedmanTest({{9, 5, 1}, {7, 2, 3}, {4, 4, 0}});
  CHECK(result.meanRanks == std::vector{3.5 / 3, 6.5 / 3, 8.0 / 3});
  CHECK_THAT(result.chiSquare, WithinRel(3.5 * 72 / 66, 1e-12));
  CHECK_THAT(result.p, WithinRel(std::exp(-result.chiSquare / 2), 1e-12));
  CHECK(friedmanTest({{2, 2, 2}, {0, 0, 0}}).p == 1);
}

TEST_CASE("Friedman's chi-square tail is 0.05 at the tabulated critical values") {
  const std::vector critical{3.841459, 5.991465, 7.814728, 9.487729, 11.070498, 12.591587};
  for (int degrees = 1; degrees <= 6; ++degrees) {
    CHECK_THAT(chiSquareTail(critical[degrees - 1], degrees), WithinRel(0.05, 1e-6));
  }
}
