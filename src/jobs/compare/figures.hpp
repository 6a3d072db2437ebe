#pragma once

#include "chart/chart.hpp"
#include "jobs/compare/comparison.hpp"
#include "model/limits.hpp"

namespace toplab {

enum class Figure { Boxes, Clouds, Tests, Sweep, Matrix, Gaps, Profile, Ranks };

/// Whether it shows all instances, and not one.
inline bool isAcross(Figure figure) { return figure >= Figure::Gaps; }
/// "box", "gap".
const char* idOf(Figure figure);
/// "Box plots", "Mean gaps".
const char* titleOf(Figure figure);
/// Throws InputError on an unknown id.
Figure parseFigure(std::string_view id);

/// One run of a comparison's instance, which a chart's dot stands for.
struct RunRef {
  int method = 0;
  int run = 0;  ///< Its place among the method's valid runs.

  static RunRef ofDot(int id) { return {id / kMaxRuns, id % kMaxRuns}; }
  int dotId() const { return method * kMaxRuns + run; }
  bool operator==(const RunRef&) const = default;
};

/// What a figure of one finished instance is drawn from.
struct FigureSource {
  const Comparison& comparison;
  const InstanceResults& results;
  ComparisonReading reading;
  bool isOnDiversity = false;  ///< Rather than on score. The clouds show both.
  std::optional<RunRef> highlighted;

  Quantity quantity() const { return isOnDiversity ? reading.measure : kScore; }
};

/// Box plots with the runs as dots, clouds of score against diversity, or the runs and their mean
/// along the parameter that the request sweeps. The other figures are no such charts.
Chart chartOf(Figure figure, const FigureSource& source);
/// Every method against every other: A12, and the corrected and raw p-values.
Drawing drawTestMatrix(const FigureSource& source, const DrawingStyle& style);

/// What to beware of, and the command that repeats the figure.
std::string captionOf(Figure figure, const FigureSource& source);
/// Of any figure but the matrix, which needs a job of its own.
std::string figureSvg(Figure figure, const FigureSource& source);

}  // namespace toplab
