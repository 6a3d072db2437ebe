#include "chart/plot_frame.hpp"

#include <algorithm>
#include <cmath>

#include "chart/figure_parts.hpp"
#include "chart/ticks.hpp"

namespace toplab {
namespace {

struct DataExtent {
  double low = HUGE_VAL, high = -HUGE_VAL;

  void include(double value) {
    low = std::min(low, value);
    high = std::max(high, value);
  }
};

PlotScale scaleFor(const ChartAxis& axis, DataExtent data) {
  if (!axis.categories.empty()) return {-0.5, static_cast<double>(axis.categories.size()) - 0.5};
  if (axis.min) data.include(*axis.min);
  if (axis.max) data.include(*axis.max);
  if (data.low > data.high) return {};
  const double size = std::max(std::abs(data.low), std::abs(data.high));
  const bool isFlat = data.high - data.low <= size * 1e-9;
  const double margin = isFlat ? (size == 0 ? 1 : size * 0.1) : (data.high - data.low) * 0.06;

  PlotScale scale{axis.min.value_or(data.low - margin), axis.max.value_or(data.high + margin)};
  if (scale.high <= scale.low) scale.high = scale.low + 1;
  return scale;
}

PlotFrame frameAroundData(const Chart& chart) {
  DataExtent x, y;
  const auto include = [&](double xValue, double yValue, double spread) {
    x.include(xValue);
    y.include(yValue - spread);
    y.include(yValue + spread);
  };
  for (const DotSeries& series : chart.dots) {
    for (const ChartDot& dot : series.dots) include(dot.x, dot.y, 0);
  }
  for (const auto* list : {&chart.lines, &chart.intervals}) {
    for (const LineSeries& series : *list) {
      for (const LinePoint& point : series.points) include(point.x, point.y, point.spread);
    }
  }
  for (const BoxPlot& box : chart.boxes) {
    for (const double value : box.values) include(box.x, value, 0);
  }
  for (const ReferenceLine& reference : chart.references) y.include(reference.y);
  return {scaleFor(chart.x, x), scaleFor(chart.y, y)};
}

std::vector<Tick> ticksAlong(const PlotScale& scale, double spacing) {
  const int most = static_cast<int>(std::abs(scale.highPixel - scale.lowPixel) / spacing);
  return roundTicks(scale.low, scale.high, std::clamp(most, 4, 10));
}

class FramePainter {
 public:
  FramePainter(const Chart& chart, const DrawingStyle& style, Drawing& drawing)
      : chart_(chart), style_(style), drawing_(drawing), frame_(frameAroundData(chart)) {}

  PlotFrame paint() {
    top_ = drawTitle(drawing_, style_, chart_.title, top_);
    top_ = drawRemark(drawing_, style_, chart_.remark, top_);
    paintLegend();
    frame_.x.highPixel = style_.width - em_;
    frame_.y.highPixel = top_ + 0.7 * em_;
    const double titleRoom = chart_.x.title.empty() ? 0 : 1.5 * em_;
    const double labelRoom = (0.9 + 1.15 * categoryLines()) * em_;
    frame_.y.lowPixel = std::max(frame_.y.highPixel + 1, style_.height - titleRoom - labelRoom);
    paintYAxis();
    paintXAxis();
    return frame_;
  }

 private:
  void paintLegend() {
    std::vector<FigureKey> entries;
    const auto list = [&](const auto& allSeries) {
      for (const auto& series : allSeries) {
        entries.push_back({series.name, chartColour(style_.palette, series.colour)});
      }
    };
    list(chart_.lines);
    list(chart_.intervals);
    list(chart_.dots);
    top_ = drawLegend(drawing_, style_, entries, top_);
  }

  double categoryRoom() const {
    return (style_.width - 6 * em_) / static_cast<double>(chart_.x.categories.size()) - 0.3 * em_;
  }

  int categoryLines() const {
    size_t lines = 1;
    for (const std::string& name : chart_.x.categories) {
      lines = std::max(lines, style_.wrapped(name, small_, categoryRoom()).size());
    }
    return static_cast<int>(std::min<size_t>(lines, 4));
  }

  void addLabel(shape::At at, std::string text, shape::Anchor anchor) {
    drawing_.add(shape::Text{at, std::move(text), style_.palette.mutedText, small_, anchor});
  }

  void paintYAxis() {
    const std::vector<Tick> ticks = ticksAlong(frame_.y, 2.4 * em_);
    double widest = 0;
    for (const Tick& tick : ticks) widest = std::max(widest, style_.textWidth(tick.label, small_));
    const double left = (chart_.y.title.empty() ? 1 : 2.3) * em_ + widest;
    frame_.x.lowPixel = std::min(left, frame_.x.highPixel - 1);
    for (const Tick& tick : ticks) {
      const double y = frame_.y(tick.value);
      drawing_.add(shape::Line{{left, y}, {frame_.x.highPixel, y}, gridColour()});
      addLabel({left - 0.45 * em_, y}, tick.label, shape::Anchor::End);
    }
    const double room = frame_.y.lowPixel - frame_.y.highPixel;
    drawing_.add(shape::Text{{0.9 * em_, frame_.y.highPixel + room / 2},
                             style_.clipped(chart_.y.title, small_, room + 2 * em_),
                             style_.palette.text,
                             small_,
                             shape::Anchor::Middle,
                             false,
                             true});
  }

  void paintCategories(double y) {
    const int mostLines = categoryLines();
    for (int index = 0; index < std::ssize(chart_.x.categories); ++index) {
      // Markers spread over their category, so a line shows where it ends.
      if (index > 0 && !chart_.intervals.empty()) {
        const double x = frame_.x(index - 0.5);
        drawing_.add(
            shape::Line{{x, frame_.y.highPixel}, {x, frame_.y.lowPixel}, style_.palette.border});
      }
      const auto lines = style_.wrapped(chart_.x.categories[index], small_, categoryRoom());
      for (int line = 0; line < std::min<int>(mostLines, lines.size()); ++line) {
        addLabel({frame_.x(index), y + line * 1.15 * em_},
                 style_.clipped(lines[line], small_, categoryRoom()), shape::Anchor::Middle);
      }
    }
  }

  void paintXTicks(double y) {
    double freeFrom = 0;
    for (const Tick& tick : ticksAlong(frame_.x, 4.5 * em_)) {
      const double x = frame_.x(tick.value), half = style_.textWidth(tick.label, small_) / 2;
      drawing_.add(shape::Line{{x, frame_.y.highPixel}, {x, frame_.y.lowPixel}, gridColour()});
      const double centre = std::min(x, style_.width - half);
      if (centre - half < freeFrom) continue;
      addLabel({centre, y}, tick.label, shape::Anchor::Middle);
      freeFrom = centre + half + 0.4 * em_;
    }
  }

  void paintXAxis() {
    const double bottom = frame_.y.lowPixel, left = frame_.x.lowPixel, right = frame_.x.highPixel;
    if (chart_.x.categories.empty()) paintXTicks(bottom + em_);
    paintCategories(bottom + em_);
    drawing_.add(shape::Line{{left, bottom}, {right, bottom}, style_.palette.point});
    drawing_.add(shape::Text{{(left + right) / 2, style_.height - em_},
                             style_.clipped(chart_.x.title, small_, right - left + em_),
                             style_.palette.text,
                             small_,
                             shape::Anchor::Middle});
  }

  Colour gridColour() const { return style_.palette.border.faded(0.6); }

  const Chart& chart_;
  const DrawingStyle& style_;
  Drawing& drawing_;
  PlotFrame frame_;
  double em_ = style_.fontSize;
  double small_ = 0.93 * em_;
  double top_ = 0.3 * em_;  // Below what has been painted so far.
};

}  // namespace

double PlotScale::operator()(double value) const {
  return lowPixel + (highPixel - lowPixel) * std::clamp((value - low) / (high - low), 0.0, 1.0);
}

Colour chartColour(const Palette& palette, int colour) {
  if (colour == kAccentColour) return palette.accent;
  return colour == kMutedColour ? palette.mutedText : palette.series(colour);
}

PlotFrame drawPlotFrame(const Chart& chart, const DrawingStyle& style, Drawing& drawing) {
  return FramePainter(chart, style, drawing).paint();
}

}  // namespace toplab
