#include "diversity/matrix.hpp"

#include <algorithm>

namespace toplab {

std::vector<double> DiversityMatrix::means() const {
  std::vector<double> sums(size);
  size_t cell = 0;
  for (int row = 1; row < size; ++row) {
    for (int column = 0; column < row; ++column, ++cell) {
      sums[row] += triangle[cell];
      sums[column] += triangle[cell];
    }
  }
  for (double& sum : sums) sum /= std::max(1, size - 1);
  return sums;
}

double DiversityMatrix::largest() const {
  return triangle.empty() ? 0 : *std::max_element(triangle.begin(), triangle.end());
}

std::vector<double> triangleRows(const Instance& instance, std::span<const Routes> population,
                                 Measure measure, int firstRow, int endRow) {
  Distances distances(instance, population.first(endRow), measure);
  std::vector<double> cells;
  cells.reserve(DiversityMatrix::offsetOf(endRow) - DiversityMatrix::offsetOf(firstRow));
  for (int row = firstRow; row < endRow; ++row) {
    for (int column = 0; column < row; ++column) cells.push_back(distances.between(row, column));
  }
  return cells;
}

DiversityMatrix diversityMatrix(const Instance& instance, std::span<const Routes> population,
                                Measure measure) {
  const int size = static_cast<int>(population.size());
  return {measure, size, triangleRows(instance, population, measure, 0, size)};
}

}  // namespace toplab
