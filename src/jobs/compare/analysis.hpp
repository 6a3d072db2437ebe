#pragma once

#include "jobs/compare/comparison.hpp"
#include "stats/friedman.hpp"

namespace toplab {

inline constexpr double kSignificance = 0.05;

/// Methods a and b on one instance.
struct PairTest {
  int a = 0, b = 0;
  TestResult result;
  double holm = 1;      ///< Corrected over all pairs on this instance and quantity.
  double effect = 0.5;  ///< A12: the chance that a run of a is higher than a run of b.

  /// The method with significantly higher values, if there is one.
  std::optional<int> winner() const;
};

/// Every pair with a < b, in order.
std::vector<PairTest> pairTests(const InstanceResults& results, Quantity quantity, Wilcoxon test);

/// Each method's mean.
std::vector<double> meansOn(const InstanceResults& results, Quantity quantity);
/// The place of the highest value, unless another ties with it.
std::optional<int> soleHighest(const std::vector<double>& values);

/// Ranks the methods by their mean on each finished instance.
FriedmanResult rankAcrossInstances(const Comparison& comparison, Quantity quantity);

/// "0.32", "0.0045", "3.3e-18".
std::string pValueText(double p);

}  // namespace toplab
