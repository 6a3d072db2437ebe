#pragma once

#include "diversity/measure.hpp"

namespace toplab {

/// The distance between every two members of a population.
struct DiversityMatrix {
  Measure measure = Measure::Difference;
  int size = 0;
  /// The cells below the diagonal, row by row.
  std::vector<double> triangle;

  /// Where a row begins in `triangle`.
  static size_t offsetOf(size_t row) { return row * (row - 1) / 2; }

  double at(int row, int column) const {
    if (row == column) return 0;
    return row > column ? triangle[offsetOf(row) + column] : triangle[offsetOf(column) + row];
  }

  /// Each member's diversity: its mean distance to the others. 0 for a population of one.
  std::vector<double> means() const;
  double largest() const;

  static auto fields(auto& m) { return std::tie(m.measure, m.size, m.triangle); }
};

/// The part of DiversityMatrix::triangle that holds rows firstRow to endRow - 1.
std::vector<double> triangleRows(const Instance& instance, std::span<const Routes> population,
                                 Measure measure, int firstRow, int endRow);

DiversityMatrix diversityMatrix(const Instance& instance, std::span<const Routes> population,
                                Measure measure);

/// Each member's diversity as [measure][member], in the order of measures().
std::vector<std::vector<double>> diversityByEveryMeasure(const Instance& instance,
                                                         std::span<const Routes> population);

/// An order of the members that puts similar ones side by side, so that families of solutions
/// show as blocks along the diagonal.
std::vector<int> orderBySimilarity(const DiversityMatrix& matrix);

}  // namespace toplab
