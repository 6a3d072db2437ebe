#pragma once

#include <optional>
#include <string>
#include <vector>

#include "chart/drawing.hpp"

namespace toplab {

/// A series' colour is an index for Palette::series, or one of these, so a chart suits any theme.
inline constexpr int kAccentColour = -1;
inline constexpr int kMutedColour = -2;

struct ChartAxis {
  std::string title;
  /// Fixed ends; an absent one follows the data. What lies outside is drawn at the edge.
  std::optional<double> min, max;

  /// Names for the positions 0, 1, 2... in place of numbers. For the x axis.
  std::vector<std::string> categories;
};

struct ChartDot {
  double x = 0, y = 0;
  int id = -1;  ///< A dot with an id from 0 gets a HitSpot.
  bool isHighlighted = false;
};

/// A series with a name is listed in the legend.
struct DotSeries {
  std::string name;
  int colour = kAccentColour;
  std::vector<ChartDot> dots;
};

struct LinePoint {
  double x = 0, y = 0;
  double spread = 0;  ///< A band is shaded this far above and below.
};

struct LineSeries {
  std::string name;
  int colour = kAccentColour;
  std::vector<LinePoint> points;
  bool isStepped = false;  ///< Each value holds until the next x.
};

/// Quartiles, median and whiskers of a sample, at one position of the x axis.
struct BoxPlot {
  double x = 0;
  int colour = kAccentColour;
  std::vector<double> values;
};

struct ReferenceLine {
  double y = 0;
  std::string label;
};

struct Chart {
  std::string title;
  ChartAxis x, y;
  std::vector<DotSeries> dots;
  std::vector<LineSeries> lines;
  std::vector<BoxPlot> boxes;
  std::vector<ReferenceLine> references;
  /// Each point is a marker, with a bar for its spread.
  std::vector<LineSeries> intervals;
  std::string remark;  ///< Below the title.
};

Drawing layOut(const Chart& chart, const DrawingStyle& style);

}  // namespace toplab
