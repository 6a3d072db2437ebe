#pragma once

#include <memory>

#include "chart/palette.hpp"
#include "diversity/matrix.hpp"
#include "render/program.hpp"

namespace toplab {

struct HeatMapPicture {
  std::shared_ptr<const DiversityMatrix> matrix;
  double low, high;  ///< The ends of the colour scale.
  std::vector<int> order;
  float x, y, side;
  float firstColumn, firstRow, cellsShown;
  Colour diagonal;
};

/// Draws a matrix from a texture, which it uploads only when the matrix is another.
class HeatMapRenderer {
 public:
  HeatMapRenderer();
  void draw(const HeatMapPicture& picture, const Screen& screen);

 private:
  enum Unit { kLevels, kOrder, kScale };

  void bind(Unit unit) const;
  void uploadLevels(const HeatMapPicture& picture);

  Program program_{"heat_map"};
  GLuint layout_ = 0;
  GLuint textures_[3] = {};
  std::weak_ptr<const DiversityMatrix> uploaded_;
};

}  // namespace toplab
