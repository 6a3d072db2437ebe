#include "chart/rank_diagram.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "chart/figure_parts.hpp"
#include "chart/plot_frame.hpp"
#include "chart/ticks.hpp"

namespace toplab {
namespace {

class RankDiagramPainter {
 public:
  RankDiagramPainter(const RankDiagram& diagram, const DrawingStyle& style)
      : diagram_(diagram), style_(style) {}

  Drawing paint() {
    top_ = drawTitle(drawing_, style_, diagram_.title, 0.3 * em_);
    top_ = drawRemark(drawing_, style_, diagram_.remark, top_);
    for (const RankedName& each : diagram_.names)
      margin_ = std::max(margin_, style_.textWidth(each.name, em_) + 1.5 * em_);
    // On a narrow screen, names on both sides would leave no room for the axis.
    const bool isNarrow = style_.width < 480;
    margin_ = std::clamp(margin_, 0.12 * style_.width, (isNarrow ? 0.36 : 0.26) * style_.width);
    const double inset = margin_ + 2.8 * em_;
    scale_ = {1, std::max(2.0, 1.0 * count_), inset, style_.width - (isNarrow ? em_ : inset)};
    paintAxis();
    const double firstRow = top_ + (2.2 + 0.8 * static_cast<double>(diagram_.bars.size())) * em_;
    const int rows = isNarrow ? count_ : (count_ + 1) / 2;
    const double rowHeight = (isNarrow ? 1.5 : 2) * em_;
    for (int place = 0; place < count_; ++place) {
      const bool isLeft = place < rows;
      paintName(diagram_.names[place], isLeft,
                firstRow + rowHeight * (isLeft ? place : count_ - 1 - place));
    }
    paintBars();
    drawing_.height = firstRow + rowHeight * rows;
    return std::move(drawing_);
  }

 private:
  void addNumber(shape::At at, std::string text, shape::Anchor anchor) {
    drawing_.add(shape::Text{at, std::move(text), style_.palette.mutedText, 0.86 * em_, anchor});
  }

  void paintAxis() {
    drawing_.add(shape::Text{{style_.width / 2, top_ + 1.3 * em_},
                             "Mean rank (1 is best)",
                             style_.palette.text,
                             0.93 * em_,
                             shape::Anchor::Middle});
    top_ += 3.7 * em_;
    drawing_.add(
        shape::Line{{scale_.lowPixel, top_}, {scale_.highPixel, top_}, style_.palette.text});
    const int most =
        std::max(2, static_cast<int>((scale_.highPixel - scale_.lowPixel) / em_ / 1.6));
    for (const Tick& tick : roundTicks(scale_.low, scale_.high, most, 1)) {
      const double x = scale_(tick.value);
      drawing_.add(shape::Line{{x, top_ - 0.4 * em_}, {x, top_}, style_.palette.text});
      addNumber({x, top_ - 1.1 * em_}, tick.label, shape::Anchor::Middle);
    }
  }

  void paintName(const RankedName& entry, bool isLeft, double y) {
    using enum shape::Anchor;
    const Colour colour = style_.palette.series(entry.colour);
    const double x = scale_(entry.rank), edge = isLeft ? margin_ : style_.width - margin_;
    drawing_.add(shape::Polyline{{{x, top_}, {x, y}, {edge, y}}, colour, 1.5});
    drawing_.add(shape::Circle{{x, top_}, 0.27 * em_, colour});
    addNumber({edge, y - 0.6 * em_}, fmt::format("{:.2f}", entry.rank), isLeft ? Start : End);
    drawing_.add(shape::Text{{edge + (isLeft ? -0.5 : 0.5) * em_, y},
                             style_.clipped(entry.name, em_, margin_ - 0.6 * em_),
                             style_.palette.text,
                             em_,
                             isLeft ? End : Start});
  }

  void paintBars() {
    double y = top_ + 1.1 * em_;
    for (const auto& [first, last] : diagram_.bars) {
      drawing_.add(
          shape::Rectangle{{scale_(diagram_.names[first].rank) - 0.4 * em_, y - 0.15 * em_},
                           {scale_(diagram_.names[last].rank) + 0.4 * em_, y + 0.15 * em_},
                           style_.palette.text});
      y += 0.8 * em_;
    }
  }

  const RankDiagram& diagram_;
  const DrawingStyle& style_;
  Drawing drawing_{style_.width, 0, style_.palette.canvas};
  int count_ = static_cast<int>(diagram_.names.size());
  double em_ = style_.fontSize, top_ = 0, margin_ = 0;
  PlotScale scale_;
};

}  // namespace

Drawing layOut(const RankDiagram& diagram, const DrawingStyle& style) {
  return RankDiagramPainter(diagram, style).paint();
}

}  // namespace toplab
