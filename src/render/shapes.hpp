#pragma once

#include <array>
#include <span>
#include <vector>

#include "chart/palette.hpp"
#include "render/program.hpp"

namespace toplab {

struct Marker {
  static constexpr float kDisc = 0, kSquare = 1, kArrow = 2;

  float x, y, radius, ringWidth;
  float shape, angle;
  Colour fill, ring;
};

struct Stroke {
  float fromX, fromY, toX, toY;
  float width, dashLength;
  Colour colour;
};

/// Draws any number of anti-aliased lines or markers in one call. It is not an instanced one, since
/// software graphics would take each instance for a call of its own.
class ShapeRenderer {
 public:
  ShapeRenderer();

  void draw(std::span<const Stroke> strokes, const Screen& screen);
  void draw(std::span<const Marker> markers, const Screen& screen);

 private:
  /// Laid out as shaders/shape.vert reads it.
  struct Shape {
    std::array<float, 4> geometry;
    std::array<float, 2> style;
    Colour fill, ring;
  };

  void add(const Shape& shape) {
    for (int corner = 0; corner < 4; ++corner) corners_.push_back(shape);
  }
  void drawAdded(bool areLines, const Screen& screen);

  Program program_{"shape"};
  GLuint layout_ = 0;
  GLuint vertexBuffer_ = 0;
  GLuint indexBuffer_ = 0;
  size_t indexedQuads_ = 0;
  std::vector<Shape> corners_;  ///< Each shape four times.
};

}  // namespace toplab
