#pragma once

#include <span>

namespace toplab {

/// All zero for an empty sample.
struct Summary {
  int count = 0;
  double min = 0, max = 0, mean = 0, median = 0;
  double sd = 0;  ///< The sample standard deviation; 0 for a single value.
  double lowerQuartile = 0, upperQuartile = 0;
  /// The furthest values within 1.5 interquartile ranges of the quartiles (Tukey's rule).
  double lowerWhisker = 0, upperWhisker = 0;
};

/// Quantiles interpolate linearly between values, as R and NumPy do by default.
Summary summarise(std::span<const double> values);

double meanOf(std::span<const double> values);
/// As Summary::sd.
double deviationOf(std::span<const double> values);
/// 0 if none is higher.
double highestOf(std::span<const double> values);

}  // namespace toplab
