#include "render/shapes.hpp"

namespace toplab {

// Both kinds of instance are four floats, two floats, and then colours.
ShapeRenderer::Pass::Pass(const char* shaderName, GLsizei instanceSize, int colourCount)
    : program(shaderName), stride(instanceSize) {
  glGenVertexArrays(1, &layout);
  glGenBuffers(1, &buffer);
  glBindVertexArray(layout);
  glBindBuffer(GL_ARRAY_BUFFER, buffer);
  GLuint location = 0;
  size_t offset = 0;
  const auto addAttribute = [&](GLint count, GLenum type, size_t size) {
    glEnableVertexAttribArray(location);
    glVertexAttribPointer(location, count, type, type != GL_FLOAT, stride,
                          reinterpret_cast<const void*>(offset));
    glVertexAttribDivisor(location++, 1);
    offset += size;
  };
  addAttribute(4, GL_FLOAT, 4 * sizeof(float));
  addAttribute(2, GL_FLOAT, 2 * sizeof(float));
  for (int colour = 0; colour < colourCount; ++colour) {
    addAttribute(4, GL_UNSIGNED_BYTE, sizeof(Colour));
  }
}

void ShapeRenderer::Pass::draw(const void* instances, size_t count, const Screen& screen) const {
  if (count == 0) return;
  program.use(screen);
  glBindVertexArray(layout);
  glBindBuffer(GL_ARRAY_BUFFER, buffer);
  glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(count) * stride, instances, GL_STREAM_DRAW);
  glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, static_cast<GLsizei>(count));
}

ShapeRenderer::ShapeRenderer()
    : lines_("line", sizeof(Stroke), 1), markers_("marker", sizeof(Marker), 2) {}

void ShapeRenderer::draw(std::span<const Stroke> strokes, const Screen& screen) const {
  lines_.draw(strokes.data(), strokes.size(), screen);
}

void ShapeRenderer::draw(std::span<const Marker> markers, const Screen& screen) const {
  markers_.draw(markers.data(), markers.size(), screen);
}

}  // namespace toplab
