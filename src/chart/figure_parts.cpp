#include "chart/figure_parts.hpp"

namespace toplab {
namespace {

double drawParagraph(Drawing& drawing, const DrawingStyle& style, std::string_view text,
                     shape::Text look, double top) {
  // Bold letters are wider than the ones that are measured.
  const double measuredSize = look.size * (look.isBold ? 1.06 : 1);
  for (std::string& line : style.wrapped(text, measuredSize, style.width - style.fontSize)) {
    look.at = {0.5 * style.fontSize, top + 0.75 * look.size};
    look.text = std::move(line);
    drawing.add(look);
    top += 1.4 * look.size;
  }
  return top;
}

}  // namespace

double drawTitle(Drawing& drawing, const DrawingStyle& style, std::string_view title, double top) {
  return drawParagraph(
      drawing, style, title,
      {.colour = style.palette.text, .size = 1.08 * style.fontSize, .isBold = true}, top);
}

double drawRemark(Drawing& drawing, const DrawingStyle& style, std::string_view text, double top) {
  return drawParagraph(drawing, style, text,
                       {.colour = style.palette.mutedText, .size = 0.86 * style.fontSize}, top);
}

double drawLegend(Drawing& drawing, const DrawingStyle& style, std::span<const FigureKey> entries,
                  double top) {
  const double em = style.fontSize, size = 0.93 * em, left = 0.5 * em, rowHeight = 1.4 * em;
  double x = left;
  for (const FigureKey& entry : entries) {
    if (entry.name.empty()) continue;
    const std::string label = style.clipped(entry.name, size, style.width - 2.5 * em);
    const double width = em + style.textWidth(label, size);
    if (x == left || x + width > style.width - left) {
      x = left;
      top += rowHeight;
    }
    const double y = top - rowHeight / 2;
    drawing.add(shape::Circle{{x + 0.35 * em, y}, 0.33 * em, entry.colour});
    drawing.add(shape::Text{{x + em, y}, label, style.palette.text, size});
    x += width + em;
  }
  return top;
}

}  // namespace toplab
