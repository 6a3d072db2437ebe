#include "render/shapes.hpp"

#include <bit>
#include <cstddef>

namespace toplab {
namespace {

void uploadQuadIndices(size_t quads) {
  std::vector<GLuint> indices;
  indices.reserve(6 * quads);
  for (GLuint first = 0; first < 4 * quads; first += 4) {
    for (const GLuint corner : {0U, 1U, 2U, 2U, 1U, 3U}) indices.push_back(first + corner);
  }
  glBufferData(GL_ELEMENT_ARRAY_BUFFER, static_cast<GLsizeiptr>(std::span(indices).size_bytes()),
               indices.data(), GL_STATIC_DRAW);
}

}  // namespace

ShapeRenderer::ShapeRenderer() {
  glGenVertexArrays(1, &layout_);
  glGenBuffers(1, &vertexBuffer_);
  glGenBuffers(1, &indexBuffer_);
  glBindVertexArray(layout_);
  glBindBuffer(GL_ARRAY_BUFFER, vertexBuffer_);
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indexBuffer_);
  GLuint location = 0;
  const auto addAttribute = [&](GLint count, GLenum type, size_t offset) {
    glEnableVertexAttribArray(location);
    glVertexAttribPointer(location++, count, type, type != GL_FLOAT, sizeof(Shape),
                          reinterpret_cast<const void*>(offset));
  };
  addAttribute(4, GL_FLOAT, offsetof(Shape, geometry));
  addAttribute(2, GL_FLOAT, offsetof(Shape, style));
  addAttribute(4, GL_UNSIGNED_BYTE, offsetof(Shape, fill));
  addAttribute(4, GL_UNSIGNED_BYTE, offsetof(Shape, ring));
}

void ShapeRenderer::draw(std::span<const Stroke> strokes, const Screen& screen) {
  for (const auto& [fromX, fromY, toX, toY, width, dashLength, colour] : strokes)
    add({{fromX, fromY, toX, toY}, {width, dashLength}, colour, colour});
  drawAdded(true, screen);
}

void ShapeRenderer::draw(std::span<const Marker> markers, const Screen& screen) {
  for (const auto& [x, y, radius, ringWidth, shape, angle, fill, ring] : markers)
    add({{x, y, radius, ringWidth}, {shape, angle}, fill, ring});
  drawAdded(false, screen);
}

void ShapeRenderer::drawAdded(bool areLines, const Screen& screen) {
  if (corners_.empty()) return;
  const size_t quads = corners_.size() / 4;
  program_.use(screen);
  glUniform1i(program_.uniform("areLines"), areLines);
  glBindVertexArray(layout_);
  if (quads > indexedQuads_) {
    indexedQuads_ = std::bit_ceil(quads);
    uploadQuadIndices(indexedQuads_);
  }
  glBindBuffer(GL_ARRAY_BUFFER, vertexBuffer_);
  glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(std::span(corners_).size_bytes()),
               corners_.data(), GL_STREAM_DRAW);
  glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(6 * quads), GL_UNSIGNED_INT, nullptr);
  corners_.clear();
}

}  // namespace toplab
