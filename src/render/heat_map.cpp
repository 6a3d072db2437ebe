#include "render/heat_map.hpp"

#include <array>

namespace toplab {

HeatMapRenderer::HeatMapRenderer() {
  glGenVertexArrays(1, &layout_);
  glGenTextures(3, textures_);
  for (const Unit unit : {kLevels, kOrder, kScale}) {
    bind(unit);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  }
  std::array<Colour, 256> scale;
  for (int level = 0; level < 256; ++level) scale[level] = heatColour(level / 255.0);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 256, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, scale.data());
}

void HeatMapRenderer::bind(Unit unit) const {
  glActiveTexture(GL_TEXTURE0 + unit);
  glBindTexture(GL_TEXTURE_2D, textures_[unit]);
}

void HeatMapRenderer::uploadLevels(const HeatMapPicture& picture) {
  const int size = picture.matrix->size;
  const double perUnit = picture.high > picture.low ? 255 / (picture.high - picture.low) : 0;
  std::vector<std::uint8_t> levels(static_cast<size_t>(size) * size);
  const double* value = picture.matrix->triangle.data();
  for (int row = 1; row < size; ++row) {
    for (int column = 0; column < row; ++column) {
      levels[row * size + column] = static_cast<std::uint8_t>((*value++ - picture.low) * perUnit);
    }
  }
  glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, size, size, 0, GL_RED, GL_UNSIGNED_BYTE, levels.data());
  uploaded_ = picture.matrix;
}

void HeatMapRenderer::draw(const HeatMapPicture& picture, const Screen& screen) {
  bind(kScale);
  bind(kOrder);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_R32I, picture.matrix->size, 1, 0, GL_RED_INTEGER, GL_INT,
               picture.order.data());
  bind(kLevels);  // Last, as Dear ImGui expects unit 0 to be the active one.
  if (uploaded_.lock() != picture.matrix) uploadLevels(picture);

  program_.use(screen);
  glUniform1i(program_.uniform("levels"), kLevels);
  glUniform1i(program_.uniform("order"), kOrder);
  glUniform1i(program_.uniform("scale"), kScale);
  glUniform4f(program_.uniform("area"), picture.x, picture.y, picture.side, picture.side);
  glUniform3f(program_.uniform("window"), picture.firstColumn, picture.firstRow,
              picture.cellsShown);
  const Colour diagonal = picture.diagonal;
  glUniform4f(program_.uniform("diagonalColour"), diagonal.red / 255.0F, diagonal.green / 255.0F,
              diagonal.blue / 255.0F, 1);
  glBindVertexArray(layout_);
  glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
}

}  // namespace toplab
