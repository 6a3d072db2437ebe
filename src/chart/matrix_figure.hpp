#pragma once

#include "chart/drawing.hpp"
#include "diversity/matrix.hpp"

namespace toplab {

/// Beyond this many runs, a cell shows the mean of a block, to keep the file small.
inline constexpr int kMostMatrixFigureCells = 150;

/// A stretch of a matrix's rows, and of its columns.
struct MatrixGroup {
  std::string name;
  int colour = 0;  ///< For Palette::series.
  int first = 0, end = 0;
};

/// A heat map of the matrix with its runs in `order`, and a legend. Groups take the place of the
/// numbers on its axes.
Drawing drawMatrixFigure(const DiversityMatrix& matrix, std::span<const int> order,
                         const std::string& title, const std::string& axisTitle,
                         std::span<const MatrixGroup> groups = {});

}  // namespace toplab
