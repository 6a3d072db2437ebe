#pragma once

#include "jobs/compare/figures.hpp"

namespace toplab {

enum class CompareTab { Summary, Scores, Diversity, Paper, Tests, Boxes, Clouds, Matrix, Sweep };

/// What is shown of the results. Changing it repeats no run of the comparison.
struct CompareDisplay {
  CompareTab tab = CompareTab::Summary;
  ComparisonReading reading;
  int instance = 0;  ///< Whose figures are shown, by its place in the comparison.
  bool isOnDiversity = false;
  Sweep sweep = Sweep::ListSize;
  bool improvesRun = false;       ///< Local search follows the run that is on the map.
  Figure picture = Figure::Gaps;  ///< Summary's, when there are several instances.
  int sweptRule = 0;              ///< Whose k is swept, by its place among the study's methods.

  /// None when there is no rule to sweep.
  std::vector<Method> sweptMethods(const CompareRequest& study) const;
  Quantity quantity() const { return isOnDiversity ? reading.measure : kScore; }
  bool operator==(const CompareDisplay&) const = default;
};

}  // namespace toplab
