#include "chart/matrix_figure.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "chart/figure_parts.hpp"
#include "chart/plot_frame.hpp"
#include "chart/ticks.hpp"

namespace toplab {
namespace {

constexpr double kHeatLeft = 70, kHeatSide = 560;

// Neighbours overlap by this much, or the background would show between them once rasterised.
constexpr double kHeatOverlap = 0.5;

// From the smallest distance to the largest, as on the page.
PlotScale heatScaleOf(const DiversityMatrix& matrix) {
  if (matrix.triangle.empty()) return {};
  const auto [low, high] = std::ranges::minmax(matrix.triangle);
  return high > low ? PlotScale{low, high} : PlotScale{low, low + 1};
}

// A run's distance to itself tells nothing, so it is left out.
Colour colourOfBlock(const DiversityMatrix& matrix, const PlotScale& scale,
                     std::span<const int> rows, std::span<const int> columns) {
  double sum = 0, count = 0;
  for (const int row : rows) {
    for (const int column : columns) {
      sum += matrix.at(row, column);
      count += row != column;
    }
  }
  return count == 0 ? lightPalette().control : heatColour(scale(sum / count));
}

void drawHeatCells(Drawing& drawing, const DiversityMatrix& matrix, std::span<const int> order,
                   int block, double top) {
  const PlotScale scale = heatScaleOf(matrix);
  const double step = kHeatSide / matrix.size;
  for (int row = 0; row < matrix.size; row += block) {
    const auto rows = order.subspan(row, std::min(block, matrix.size - row));
    for (int column = 0; column < matrix.size; column += block) {
      const auto columns = order.subspan(column, std::min(block, matrix.size - column));
      const shape::At corner{kHeatLeft + column * step, top + row * step};
      drawing.add(shape::Rectangle{corner,
                                   {corner.x + step * std::ssize(columns) + kHeatOverlap,
                                    corner.y + step * std::ssize(rows) + kHeatOverlap},
                                   colourOfBlock(matrix, scale, rows, columns)});
    }
  }
}

void drawHeatLegend(Drawing& drawing, const DiversityMatrix& matrix, double top) {
  constexpr int kBands = 80;
  constexpr double kLeft = kHeatLeft + kHeatSide + 22, kRight = kLeft + 18;
  const auto yOf = [&](double share) { return top + kHeatSide * (1 - share); };
  for (int band = 0; band < kBands; ++band) {
    drawing.add(shape::Rectangle{{kLeft, yOf((band + 1.0) / kBands) - kHeatOverlap},
                                 {kRight, yOf(1.0 * band / kBands)},
                                 heatColour((band + 0.5) / kBands)});
  }
  const PlotScale scale = heatScaleOf(matrix);
  for (const Tick& tick : roundTicks(scale.low, scale.high, 8)) {
    drawing.add(shape::Text{
        {kRight + 6, yOf(scale(tick.value))}, tick.label, lightPalette().mutedText, 13});
  }
  drawing.add(shape::Text{{kRight + 56, yOf(0.5)},
                          infoOf(matrix.measure).name,
                          lightPalette().text,
                          13,
                          shape::Anchor::Middle,
                          false,
                          true});
}

void drawHeatGroups(Drawing& drawing, std::span<const MatrixGroup> groups, double top) {
  const DrawingStyle style;
  const double bottom = top + kHeatSide;
  for (const MatrixGroup& group : groups) {
    const double from = kHeatSide * group.first / groups.back().end;
    const double to = kHeatSide * group.end / groups.back().end;
    const Colour colour = style.palette.series(group.colour);
    drawing.add(shape::Rectangle{{kHeatLeft - 8, top + from}, {kHeatLeft - 2, top + to}, colour});
    drawing.add(
        shape::Rectangle{{kHeatLeft + from, bottom + 2}, {kHeatLeft + to, bottom + 8}, colour});
    // The legend names a group that has no room for its name.
    if (style.textWidth(group.name, 13) > to - from) continue;
    shape::Text name{{kHeatLeft + (from + to) / 2, bottom + 18},
                     group.name,
                     style.palette.text,
                     13,
                     shape::Anchor::Middle};
    drawing.add(name);
    name.at = {kHeatLeft - 19, top + (from + to) / 2};
    name.isVertical = true;
    drawing.add(name);
  }
}

}  // namespace

Drawing drawMatrixFigure(const DiversityMatrix& matrix, std::span<const int> order,
                         const std::string& title, const std::string& axisTitle,
                         std::span<const MatrixGroup> groups) {
  const DrawingStyle style{.width = 750};
  const Palette& palette = style.palette;
  const int block = (matrix.size + kMostMatrixFigureCells - 1) / kMostMatrixFigureCells;
  Drawing drawing{style.width, 0, palette.canvas};
  double top = drawTitle(drawing, style, title, 4);
  if (block > 1) {
    top = drawRemark(drawing, style,
                     fmt::format("Each cell is the mean over {0} by {0} runs.", block), top);
  }
  std::vector<FigureKey> keys;
  for (const MatrixGroup& group : groups)
    keys.push_back({group.name, palette.series(group.colour)});
  top = drawLegend(drawing, style, keys, top) + 10;
  drawHeatGroups(drawing, groups, top);
  drawHeatCells(drawing, matrix, order, block, top);
  drawHeatLegend(drawing, matrix, top);
  const double bottom = top + kHeatSide;
  for (const Tick& tick : roundTicks(1, matrix.size, 10, 1)) {
    if (!groups.empty()) break;
    const double offset = (tick.value - 0.5) * kHeatSide / matrix.size;
    drawing.add(shape::Text{
        {kHeatLeft - 6, top + offset}, tick.label, palette.mutedText, 13, shape::Anchor::End});
    drawing.add(shape::Text{{kHeatLeft + offset, bottom + 13},
                            tick.label,
                            palette.mutedText,
                            13,
                            shape::Anchor::Middle});
  }
  drawing.add(shape::Text{{kHeatLeft + kHeatSide / 2, bottom + 34},
                          axisTitle,
                          palette.text,
                          13,
                          shape::Anchor::Middle});
  drawing.add(shape::Text{
      {18, top + kHeatSide / 2}, axisTitle, palette.text, 13, shape::Anchor::Middle, false, true});
  drawing.height = bottom + 52;
  return drawing;
}

}  // namespace toplab
