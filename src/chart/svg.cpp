#include "chart/svg.hpp"

#include <fmt/core.h>

#include <array>
#include <cmath>

#include "model/escape.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

std::string svgPaint(std::string_view property, Colour colour) {
  if (colour.alpha == 0) return fmt::format(R"( {}="none")", property);
  std::string text =
      fmt::format(R"( {}="#{:02x}{:02x}{:02x}")", property, colour.red, colour.green, colour.blue);
  if (colour.alpha == 255) return text;
  return text + fmt::format(R"( {}-opacity="{:.2f}")", property, colour.alpha / 255.0);
}

std::string svgStroke(Colour colour, double width) {
  if (colour.alpha == 0) return "";
  return fmt::format(R"({} stroke-width="{}")", svgPaint("stroke", colour), shortNumber(width));
}

std::string svgPoints(const std::vector<shape::At>& points) {
  std::string text;
  for (const auto& [x, y] : points) {
    text += fmt::format("{}{},{}", text.empty() ? "" : " ", shortNumber(x), shortNumber(y));
  }
  return text;
}

std::string svgElement(const shape::Polyline& line) {
  return fmt::format(R"(<polyline points="{}" fill="none"{}/>)", svgPoints(line.points),
                     svgStroke(line.colour, line.width));
}

std::string svgElement(const shape::Line& line) {
  return fmt::format(R"(<path d="M{}"{}/>)", svgPoints({line.from, line.to}),
                     svgStroke(line.colour, line.width));
}

std::string svgElement(const shape::Rectangle& box) {
  return fmt::format(R"(<rect x="{}" y="{}" width="{}" height="{}"{}{}/>)",
                     shortNumber(box.topLeft.x), shortNumber(box.topLeft.y),
                     shortNumber(box.bottomRight.x - box.topLeft.x),
                     shortNumber(box.bottomRight.y - box.topLeft.y), svgPaint("fill", box.fill),
                     svgStroke(box.outline, box.outlineWidth));
}

std::string svgElement(const shape::Circle& circle) {
  return fmt::format(R"(<circle cx="{}" cy="{}" r="{}"{}{}/>)", shortNumber(circle.centre.x),
                     shortNumber(circle.centre.y), shortNumber(circle.radius),
                     svgPaint("fill", circle.fill), svgStroke(circle.outline, circle.outlineWidth));
}

std::string svgElement(const shape::Polygon& polygon) {
  return fmt::format(R"(<polygon points="{}"{}/>)", svgPoints(polygon.points),
                     svgPaint("fill", polygon.fill));
}

std::string svgElement(const shape::Text& text) {
  constexpr std::array kAnchors{"start", "middle", "end"};
  const std::string turn =
      text.isVertical ? fmt::format(R"x( transform="rotate(-90,{})")x", svgPoints({text.at})) : "";
  // The baseline is placed by hand, as many editors ignore dominant-baseline.
  return fmt::format(R"(<text x="{}" y="{}" font-size="{}" text-anchor="{}"{}{}{}>{}</text>)",
                     shortNumber(text.at.x), shortNumber(text.at.y + 0.35 * text.size),
                     shortNumber(text.size), kAnchors[static_cast<int>(text.anchor)],
                     svgPaint("fill", text.colour), text.isBold ? R"( font-weight="600")" : "",
                     turn, escapeXml(text.text));
}

void appendCaption(Drawing& drawing, std::string_view caption, const Palette& palette) {
  if (caption.empty()) return;
  constexpr double kSize = 11, kMargin = 7, kLineHeight = 15;
  // A command can name hundreds of instances.
  constexpr size_t kMostLines = 8;
  auto lines = DrawingStyle().wrapped(caption, kSize, drawing.width - 2 * kMargin);
  if (lines.size() > kMostLines) {
    lines.resize(kMostLines);
    lines.back() = "… The SVG file's description has the rest.";
  }
  for (std::string& line : lines) {
    drawing.add(shape::Text{
        {kMargin, drawing.height + kSize / 2}, std::move(line), palette.mutedText, kSize});
    drawing.height += kLineHeight;
  }
  drawing.height = std::ceil(drawing.height + 2);
}

}  // namespace

std::string toSvg(Drawing drawing, std::string_view title, std::string_view caption,
                  const Palette& palette) {
  appendCaption(drawing, caption, palette);
  std::string svg = fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" )"
      R"(font-family="Inter, Helvetica, Arial, sans-serif" stroke-linejoin="round">)"
      "\n<title>{2}</title>\n<desc>{3}</desc>\n<rect width=\"{0}\" height=\"{1}\"{4}/>\n",
      shortNumber(drawing.width), shortNumber(drawing.height), escapeXml(title), escapeXml(caption),
      svgPaint("fill", drawing.background));
  for (const shape::Shape& each : drawing.shapes) {
    svg += std::visit([](const auto& concrete) { return svgElement(concrete); }, each) + '\n';
  }
  return svg + "</svg>\n";
}

std::string chartSvg(const Chart& chart, std::string_view caption) {
  return toSvg(layOut(chart, {}), chart.title, caption);
}

}  // namespace toplab
