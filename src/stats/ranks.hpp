#pragma once

#include <span>
#include <vector>

namespace toplab {

/// Equal but for rounding. The same terms summed in another order must still count as a tie.
bool areTied(double a, double b);

struct Ranking {
  std::vector<double> ranks;  ///< From 1 for the smallest. Tied values share their mean rank.
  double tieTerm = 0;         ///< The sum of t^3 - t over the groups of t tied values.
};

Ranking rankValues(std::span<const double> values);

}  // namespace toplab
