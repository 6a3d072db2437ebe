#include <fmt/core.h>

#include <algorithm>

#include "chart/figure_parts.hpp"
#include "jobs/compare/analysis.hpp"
#include "jobs/compare/figures.hpp"

namespace toplab {
namespace {

class TestMatrixPainter {
 public:
  TestMatrixPainter(const FigureSource& source, const DrawingStyle& style)
      : source_(source), style_(style) {}

  Drawing paint() {
    paintHeading();
    const std::vector<Entrant>& methods = source_.comparison.entrants;
    for (const Entrant& method : methods) {
      left_ = std::max(left_, style_.textWidth(method.label, em_) + 1.5 * em_);
    }
    left_ = std::min(left_, style_.width / 4);
    top_ += 1.8 * em_;
    cellWidth_ = (style_.width - left_ - 0.5 * em_) / static_cast<double>(methods.size());
    cellHeight_ = (style_.height - top_ - 0.5 * em_) / static_cast<double>(methods.size());
    for (int index = 0; index < std::ssize(methods); ++index) {
      const std::string& label = methods[index].label;
      addText({left_ + (index + 0.5) * cellWidth_, top_ - 0.8 * em_}, label, em_, cellWidth_, true);
      addText({left_ / 2, top_ + (index + 0.5) * cellHeight_}, label, em_, left_, true);
    }
    for (const PairTest& test : tests_) {
      paintCell(test.a, test.b, test, test.effect);
      paintCell(test.b, test.a, test, 1 - test.effect);
    }
    return std::move(drawing_);
  }

 private:
  void paintHeading() {
    const std::string title = fmt::format("{} on {}: {} tests", quantityTitle(source_.quantity()),
                                          source_.results.name, idOf(source_.reading.test));
    top_ = drawTitle(drawing_, style_, title, 0.3 * em_);
    top_ = drawRemark(drawing_, style_,
                      "Each row against the columns. Higher or Lower: Holm's p is below 0.05. "
                      "A12: the chance that the row's run is higher.",
                      top_);
    if (std::ranges::count(tests_, source_.reading.test, &PairTest::kind) < std::ssize(tests_))
      top_ = drawRemark(drawing_, style_, kUnpairedRunsNote, top_);
  }

  void addText(shape::At at, const std::string& text, double size, double room, bool isBold) {
    drawing_.add(shape::Text{at, style_.clipped(text, size, room - 4), style_.palette.text, size,
                             shape::Anchor::Middle, isBold});
  }

  // As much as fits the cell, the most telling first.
  std::vector<std::string> cellLines(const std::string& word, const PairTest& test,
                                     double effect) const {
    const std::string size = fmt::format("{:.2f}", effect);
    const std::string holm = "Holm " + pValueText(test.holm),
                      raw = "raw " + pValueText(test.result.p);
    const int room = static_cast<int>((cellHeight_ - 4) / (1.2 * small_));
    if (cellWidth_ < 6.6 * small_ || room < 2) {
      return room < 2 ? std::vector{size} : std::vector{word, size};
    }
    // A bare number beside the word could pass for a p-value.
    const std::string both = word + ", A12 " + size;
    const std::string head = 1.06 * style_.textWidth(both, small_) < cellWidth_ - 4 ? both : word;
    if (room == 2) return {head, holm};
    if (room == 3) return {head, holm, raw};
    return {word, "A12 " + size, holm, raw};
  }

  void paintCell(int row, int column, const PairTest& test, double effect) {
    const Palette& palette = style_.palette;
    const double x = left_ + column * cellWidth_, y = top_ + row * cellHeight_;
    std::string word = test.result.basis == PValueBasis::AllEqual ? "Equal" : "Unclear";
    Colour fill = palette.control;
    if (const std::optional<int> winner = test.winner()) {
      word = *winner == row ? "Higher" : "Lower";
      const double strength = 0.12 + 0.44 * std::abs(effect - 0.5);
      fill = mix(palette.canvas, palette.series(*winner == row ? 0 : 1), strength);
    }
    drawing_.add(shape::Rectangle{{x + 1, y + 1}, {x + cellWidth_ - 1, y + cellHeight_ - 1}, fill});
    const std::vector<std::string> lines = cellLines(word, test, effect);
    for (int line = 0; line < std::ssize(lines); ++line) {
      const double offset = (line - static_cast<double>(lines.size() - 1) / 2) * 1.2 * small_;
      addText({x + cellWidth_ / 2, y + cellHeight_ / 2 + offset}, lines[line], small_, cellWidth_,
              line == 0);
    }
  }

  const FigureSource& source_;
  const DrawingStyle& style_;
  std::vector<PairTest> tests_ =
      pairTests(source_.results, source_.quantity(), source_.reading.test);
  Drawing drawing_{style_.width, style_.height, style_.palette.canvas};
  double em_ = style_.fontSize, small_ = 0.88 * em_;
  double left_ = 0, top_ = 0, cellWidth_ = 0, cellHeight_ = 0;
};

}  // namespace

Drawing drawTestMatrix(const FigureSource& source, const DrawingStyle& style) {
  return TestMatrixPainter(source, style).paint();
}

}  // namespace toplab
