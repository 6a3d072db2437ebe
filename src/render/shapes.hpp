#pragma once

#include <span>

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

/// Draws any number of anti-aliased lines or markers in one instanced call.
class ShapeRenderer {
 public:
  ShapeRenderer();

  void draw(std::span<const Stroke> strokes, const Screen& screen) const;
  void draw(std::span<const Marker> markers, const Screen& screen) const;

 private:
  struct Pass {
    Pass(const char* shaderName, GLsizei instanceSize, int colourCount);
    void draw(const void* instances, size_t count, const Screen& screen) const;

    Program program;
    GLsizei stride;
    GLuint layout = 0;
    GLuint buffer = 0;
  };

  Pass lines_;
  Pass markers_;
};

}  // namespace toplab
