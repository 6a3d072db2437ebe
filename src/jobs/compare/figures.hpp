#pragma once

#include "chart/chart.hpp"
#include "jobs/compare/comparison.hpp"

namespace toplab {

enum class Figure { Boxes, Clouds, Tests, Sweep };

/// "box", "cloud", "tests" or "sweep".
const char* idOf(Figure figure);
/// Throws InputError on an unknown id.
Figure parseFigure(std::string_view id);

/// One run of a comparison's instance, which a chart's dot stands for.
struct RunRef {
  int method = 0, run = 0;

  static RunRef ofDot(int id, int runs) { return {id / runs, id % runs}; }
  int dotId(int runs) const { return method * runs + run; }
  bool operator==(const RunRef&) const = default;
};

/// What a figure of one finished instance is drawn from.
struct FigureSource {
  const CompareRequest& request;
  const InstanceResults& results;
  ComparisonReading reading;
  bool isOnDiversity = false;  ///< Rather than on score. The clouds show both.
  std::optional<RunRef> highlighted;

  Quantity quantity() const { return isOnDiversity ? reading.measure : kScore; }
};

/// Box plots with the runs as dots, clouds of score against diversity, or the runs and their mean
/// along the parameter that the request sweeps. Figure::Tests is no chart.
Chart chartOf(Figure figure, const FigureSource& source);
/// Every method against every other: A12, and the corrected and raw p-values.
Drawing drawTestMatrix(const FigureSource& source, const DrawingStyle& style);

std::string figureSvg(Figure figure, const FigureSource& source);

}  // namespace toplab
