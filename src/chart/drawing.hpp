#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "chart/palette.hpp"

/// Shapes in pixels, with the origin at the top left. A colour without alpha draws nothing.
namespace toplab::shape {

inline constexpr Colour kNone{0, 0, 0, 0};

struct At {
  double x = 0, y = 0;
};

struct Box {
  At topLeft, bottomRight;

  At centre() const { return {(topLeft.x + bottomRight.x) / 2, (topLeft.y + bottomRight.y) / 2}; }
  bool contains(At at) const {
    return at.x >= topLeft.x && at.x <= bottomRight.x && at.y >= topLeft.y && at.y <= bottomRight.y;
  }
};

struct Line {
  At from, to;
  Colour colour;
  double width = 1;
};

struct Polyline {
  std::vector<At> points;
  Colour colour;
  double width = 1;
};

struct Rectangle {
  At topLeft, bottomRight;
  Colour fill = kNone;
  Colour outline = kNone;
  double outlineWidth = 1;
};

struct Circle {
  At centre;
  double radius = 0;
  Colour fill = kNone;
  Colour outline = kNone;
  double outlineWidth = 1;
};

/// Convex, and filled.
struct Polygon {
  std::vector<At> points;
  Colour fill;
};

enum class Anchor { Start, Middle, End };

/// One line of text. `at` lies on the line through the middle of its height.
struct Text {
  At at;
  std::string text;
  Colour colour;
  double size = 14;
  Anchor anchor = Anchor::Start;
  bool isBold = false;
  bool isVertical = false;  ///< Turned about `at`, to read upwards.
};

using Shape = std::variant<Line, Polyline, Rectangle, Circle, Polygon, Text>;

}  // namespace toplab::shape

namespace toplab {

/// Where a dot that has an id was drawn.
struct HitSpot {
  shape::At centre;
  int id = 0;
};

/// A picture that the page paints and chart/svg.hpp writes.
struct Drawing {
  double width = 0, height = 0;
  Colour background;
  std::vector<shape::Shape> shapes;  ///< From back to front.
  std::vector<HitSpot> spots;

  void add(shape::Shape shape);
  /// The nearest spot within `reach` pixels, or null.
  const HitSpot* spotNear(shape::At pointer, double reach) const;
};

/// The width of text in a common sans-serif font, for when the real font is not at hand.
double estimateTextWidth(std::string_view text, double size);

/// How a picture is to look. The defaults suit an exported figure.
struct DrawingStyle {
  double width = 800, height = 500;
  Palette palette = lightPalette();
  double fontSize = 14;
  std::function<double(std::string_view text, double size)> textWidth = estimateTextWidth;

  /// The text, cut and ended with an ellipsis if it is wider than `room`.
  std::string clipped(std::string text, double size, double room) const;
  /// The text, broken at spaces into lines no wider than `room`. A longer word stays whole.
  std::vector<std::string> wrapped(std::string_view text, double size, double room) const;
};

}  // namespace toplab
