#pragma once

#include <vector>

namespace toplab {

struct FriedmanResult {
  std::vector<double> meanRanks;  ///< 1 is the highest value.
  double chiSquare = 0;           ///< Corrected for ties.
  int degreesOfFreedom = 0;
  double p = 1;  ///< 1 when every block is tied throughout.
};

/// Whether treatments rank alike across blocks. `values` is [block][treatment].
FriedmanResult friedmanTest(const std::vector<std::vector<double>>& values);

/// The chance that a chi-square variable exceeds `value`.
double chiSquareTail(double value, int degreesOfFreedom);

}  // namespace toplab
