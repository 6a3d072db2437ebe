#pragma once

#include <optional>
#include <span>

namespace toplab {

inline constexpr double kConfidence = 0.95;

/// The t within which, on either side of 0, a variable of Student's distribution lies with this
/// chance.
double studentBound(double chance, int degreesOfFreedom);

/// Half the width of the confidence interval of the values' mean. One value has none.
std::optional<double> marginOfMean(std::span<const double> values);

}  // namespace toplab
