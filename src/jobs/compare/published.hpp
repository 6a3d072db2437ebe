#pragma once

#include <span>

#include "jobs/compare/comparison.hpp"

namespace toplab {

/// A row of the paper's Table 2 or 3. A misprinted minimum or maximum is absent.
struct PublishedRow {
  std::optional<double> min, max;
  double mean = 0, sd = 0;

  /// How far our mean lies above the paper's, in percent.
  double deviationOf(double ours) const { return 100 * (ours - mean) / mean; }
};

inline constexpr int kPaperRuns = 51;

/// The 12 instances of the paper's experiment.
std::span<const std::string_view> paperInstanceNames();
std::vector<Method> paperMethods();

/// What the paper gives for a method's heuristic on a benchmark, or null. It holds for any
/// parameters, since the paper leaves them open, but not for a rule, or when a search follows.
const PublishedRow* publishedRow(std::string_view benchmark, const Method& method,
                                 Quantity quantity);

}  // namespace toplab
