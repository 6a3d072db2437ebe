#include "chart/chart.hpp"

#include <algorithm>
#include <cmath>

#include "chart/plot_frame.hpp"
#include "stats/summary.hpp"

namespace toplab {
namespace {

constexpr double kBoxHalfWidth = 0.3;  // In units of the x axis.

void drawBoxPlot(const BoxPlot& box, const PlotFrame& frame, const Palette& palette,
                 Drawing& drawing) {
  if (box.values.empty()) return;
  const Summary summary = summarise(box.values);
  const Colour colour = chartColour(palette, box.colour);
  const auto across = [&](double y, double half, Colour ink, double width) {
    drawing.add(shape::Line{frame.at(box.x - half, y), frame.at(box.x + half, y), ink, width});
  };
  for (const auto& [from, to] : {std::pair{summary.lowerQuartile, summary.lowerWhisker},
                                 std::pair{summary.upperQuartile, summary.upperWhisker}}) {
    drawing.add(shape::Line{frame.at(box.x, from), frame.at(box.x, to), colour, 1.5});
    across(to, kBoxHalfWidth / 2, colour, 1.5);
  }
  drawing.add(shape::Rectangle{frame.at(box.x - kBoxHalfWidth, summary.upperQuartile),
                               frame.at(box.x + kBoxHalfWidth, summary.lowerQuartile),
                               colour.faded(0.12), colour, 1.5});
  across(summary.median, kBoxHalfWidth, palette.text, 2);
}

void drawLineSeries(const LineSeries& series, const PlotFrame& frame, const Palette& palette,
                    Drawing& drawing) {
  shape::Polyline line{.colour = chartColour(palette, series.colour), .width = 2};
  const LinePoint* last = nullptr;
  for (const LinePoint& point : series.points) {
    if (last && (last->spread > 0 || point.spread > 0)) {
      drawing.add(shape::Polygon{
          {frame.at(last->x, last->y + last->spread), frame.at(point.x, point.y + point.spread),
           frame.at(point.x, point.y - point.spread), frame.at(last->x, last->y - last->spread)},
          line.colour.faded(0.13)});
    }
    if (last && series.isStepped) line.points.push_back(frame.at(point.x, last->y));
    line.points.push_back(frame.at(point.x, point.y));
    last = &point;
  }
  if (line.points.size() == 1) drawing.add(shape::Circle{line.points[0], 3, line.colour});
  if (line.points.size() > 1) drawing.add(std::move(line));
}

void drawIntervals(const LineSeries& series, const PlotFrame& frame, const DrawingStyle& style,
                   Drawing& drawing) {
  const Colour colour = chartColour(style.palette, series.colour);
  const double radius = style.fontSize * (style.width < 480 ? 0.24 : 0.32);
  for (const auto& [x, y, spread] : series.points) {
    const shape::At low = frame.at(x, y - spread), high = frame.at(x, y + spread);
    if (spread > 0) {
      drawing.add(shape::Line{low, high, colour, 2});
      for (const shape::At end : {low, high})
        drawing.add(shape::Line{{end.x - radius, end.y}, {end.x + radius, end.y}, colour, 2});
    }
    drawing.add(shape::Circle{frame.at(x, y), radius, colour});
  }
}

// The right end of the stretch of a reference line where its label covers the fewest dots.
double clearestLabelEnd(const Chart& chart, const PlotFrame& frame, double y, double width) {
  constexpr int kPlaces = 12, kLabelHeight = 20;
  const double travel = std::max(0.0, frame.x.highPixel - frame.x.lowPixel - width);
  double clearest = 0, fewest = HUGE_VAL;
  for (int place = 0; place <= kPlaces && fewest > 0; ++place) {
    const double end = frame.x.highPixel - travel * place / kPlaces;
    double covered = 0;
    for (const DotSeries& series : chart.dots) {
      for (const ChartDot& dot : series.dots) {
        const shape::At at = frame.at(dot.x, dot.y);
        covered += at.x > end - width && at.x < end && at.y < y && at.y > y - kLabelHeight;
      }
    }
    if (covered < fewest) clearest = end;
    fewest = std::min(fewest, covered);
  }
  return clearest;
}

void drawReferenceLines(const Chart& chart, const PlotFrame& frame, const DrawingStyle& style,
                        Drawing& drawing) {
  constexpr int kDash = 6, kPeriod = 10;
  const double right = frame.x.highPixel, size = 0.86 * style.fontSize;
  const Colour colour = style.palette.mutedText;
  for (const auto& [value, label] : chart.references) {
    const double y = frame.y(value);
    for (int x = static_cast<int>(frame.x.lowPixel); x < right; x += kPeriod) {
      drawing.add(shape::Line{{1.0 * x, y}, {std::min<double>(x + kDash, right), y}, colour});
    }
    const double end = clearestLabelEnd(chart, frame, y, style.textWidth(label, size) + size);
    drawing.add(
        shape::Text{{end - size / 2, y - 0.75 * size}, label, colour, size, shape::Anchor::End});
  }
}

void drawDotSeries(const Chart& chart, const PlotFrame& frame, const DrawingStyle& style,
                   Drawing& drawing) {
  size_t count = 0;
  for (const DotSeries& series : chart.dots) count += series.dots.size();
  // Crowds get smaller and fainter dots, so that their density shows.
  const bool isCrowded = count > 600;
  const double radius = style.fontSize * (isCrowded ? 0.14 : count > 100 ? 0.2 : 0.27);
  std::vector<shape::Circle> highlights;
  for (const DotSeries& series : chart.dots) {
    const Colour colour = chartColour(style.palette, series.colour);
    const double opacity = (isCrowded ? 0.45 : 0.7) * (series.colour == kMutedColour ? 0.5 : 1);
    for (const ChartDot& dot : series.dots) {
      const shape::At centre = frame.at(dot.x, dot.y);
      drawing.add(shape::Circle{centre, radius, colour.faded(opacity)});
      if (dot.id >= 0) drawing.spots.push_back({centre, dot.id});
      if (!dot.isHighlighted) continue;
      highlights.push_back({centre, 0.42 * style.fontSize, colour, style.palette.text, 2});
    }
  }
  for (const shape::Circle& highlight : highlights) drawing.add(highlight);
}

}  // namespace

Drawing layOut(const Chart& chart, const DrawingStyle& style) {
  Drawing drawing{style.width, style.height, style.palette.canvas};
  const PlotFrame frame = drawPlotFrame(chart, style, drawing);
  drawReferenceLines(chart, frame, style, drawing);
  for (const BoxPlot& box : chart.boxes) drawBoxPlot(box, frame, style.palette, drawing);
  for (const LineSeries& line : chart.lines) drawLineSeries(line, frame, style.palette, drawing);
  for (const LineSeries& series : chart.intervals) drawIntervals(series, frame, style, drawing);
  drawDotSeries(chart, frame, style, drawing);
  return drawing;
}

}  // namespace toplab
