#pragma once

#include <array>
#include <span>
#include <vector>

#include "chart/palette.hpp"
#include "render/program.hpp"

namespace toplab {

/// Laid out as shaders/marker.vert reads it.
struct Marker {
  static constexpr float kDisc = 0, kSquare = 1, kArrow = 2;

  float x, y, radius, ringWidth;
  float shape, angle;
  Colour fill, ring;
};

/// Laid out as shaders/line.vert reads it.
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
  template <class Shape>
  struct Pass {
    Pass(const char* shaderName, int colourCount);
    void draw(std::span<const Shape> shapes, const Screen& screen);

    Program program;
    GLuint layout = 0;
    GLuint vertexBuffer = 0;
    GLuint indexBuffer = 0;
    size_t indexedQuads = 0;
    std::vector<std::array<Shape, 4>> quads;  ///< The same shape at each corner.
  };

  Pass<Stroke> lines_;
  Pass<Marker> markers_;
};

}  // namespace toplab
