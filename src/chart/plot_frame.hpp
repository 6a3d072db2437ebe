#pragma once

#include "chart/chart.hpp"

namespace toplab {

/// Maps an axis' values to pixels.
struct PlotScale {
  double low = 0, high = 1;
  double lowPixel = 0, highPixel = 1;

  /// Values beyond the ends are placed at them.
  double operator()(double value) const;
};

struct PlotFrame {
  PlotScale x, y;

  shape::At at(double xValue, double yValue) const { return {x(xValue), y(yValue)}; }
};

Colour chartColour(const Palette& palette, int colour);

/// Draws all that surrounds a chart's data (title, legend, grid and axes), and returns the space
/// that is left for the data.
PlotFrame drawPlotFrame(const Chart& chart, const DrawingStyle& style, Drawing& drawing);

}  // namespace toplab
