#pragma once

#include "jobs/compare/comparison.hpp"

namespace toplab {

inline constexpr double kSignificance = 0.05;

inline constexpr const char* kUnpairedRunsNote =
    "Where two methods' runs make no pairs, the test is the rank-sum one.";

/// Methods a and b on one instance.
struct PairTest {
  int a = 0, b = 0;
  Wilcoxon kind = Wilcoxon::RankSum;  ///< Runs that make no pairs get the rank-sum test.
  TestResult result;
  double holm = 1;      ///< Corrected over all pairs on this instance and quantity.
  double effect = 0.5;  ///< A12: the chance that a run of a is higher than a run of b.

  /// The method with significantly higher values, if there is one.
  std::optional<int> winner() const;
};

/// Every pair with a < b that both have values, in order.
std::vector<PairTest> pairTests(const InstanceResults& results, Quantity quantity, Wilcoxon test);

/// Stands for the mean of a method without values. It is lower than any other.
inline constexpr double kNoMean = -1;
/// Each method's mean.
std::vector<double> meansOn(const InstanceResults& results, Quantity quantity);
/// The place of the highest value, unless another ties with it.
std::optional<int> soleHighest(const std::vector<double>& values);

/// "0.32", "0.0045", "3.3e-18".
std::string pValueText(double p);

}  // namespace toplab
