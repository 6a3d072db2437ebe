#include "render/shapes.hpp"

#include <bit>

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

// Both kinds of shape are four floats, two floats, and then colours.
template <class Shape>
ShapeRenderer::Pass<Shape>::Pass(const char* shaderName, int colourCount) : program(shaderName) {
  glGenVertexArrays(1, &layout);
  glGenBuffers(1, &vertexBuffer);
  glGenBuffers(1, &indexBuffer);
  glBindVertexArray(layout);
  glBindBuffer(GL_ARRAY_BUFFER, vertexBuffer);
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indexBuffer);
  GLuint location = 0;
  size_t offset = 0;
  const auto addAttribute = [&](GLint count, GLenum type, size_t size) {
    glEnableVertexAttribArray(location);
    glVertexAttribPointer(location++, count, type, type != GL_FLOAT, sizeof(Shape),
                          reinterpret_cast<const void*>(offset));
    offset += size;
  };
  addAttribute(4, GL_FLOAT, 4 * sizeof(float));
  addAttribute(2, GL_FLOAT, 2 * sizeof(float));
  for (int colour = 0; colour < colourCount; ++colour) {
    addAttribute(4, GL_UNSIGNED_BYTE, sizeof(Colour));
  }
}

template <class Shape>
void ShapeRenderer::Pass<Shape>::draw(std::span<const Shape> shapes, const Screen& screen) {
  if (shapes.empty()) return;
  program.use(screen);
  glBindVertexArray(layout);
  if (shapes.size() > indexedQuads) {
    indexedQuads = std::bit_ceil(shapes.size());
    uploadQuadIndices(indexedQuads);
  }
  quads.clear();
  for (const Shape& shape : shapes) quads.push_back({shape, shape, shape, shape});
  glBindBuffer(GL_ARRAY_BUFFER, vertexBuffer);
  glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(std::span(quads).size_bytes()),
               quads.data(), GL_STREAM_DRAW);
  glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(6 * shapes.size()), GL_UNSIGNED_INT, nullptr);
}

ShapeRenderer::ShapeRenderer() : lines_("line", 1), markers_("marker", 2) {}

void ShapeRenderer::draw(std::span<const Stroke> strokes, const Screen& screen) {
  lines_.draw(strokes, screen);
}

void ShapeRenderer::draw(std::span<const Marker> markers, const Screen& screen) {
  markers_.draw(markers, screen);
}

}  // namespace toplab
