#pragma once

#include "chart/drawing.hpp"
#include "diversity/matrix.hpp"

namespace toplab {

/// Beyond this many runs, a cell shows the mean of a block, to keep the file small.
inline constexpr int kMostMatrixFigureCells = 150;

/// A heat map of the matrix with its runs in `order`, and a legend.
Drawing drawMatrixFigure(const DiversityMatrix& matrix, std::span<const int> order,
                         const std::string& title, const std::string& axisTitle);

}  // namespace toplab
