#include "io/tsplib/edge_weights.hpp"

#include <fmt/core.h>

#include <cmath>

#include "io/file_limits.hpp"
#include "io/text/number.hpp"

namespace toplab {
namespace {

/// Which cells of each row are listed.
struct ListedCells {
  bool below;
  bool diagonal;
  bool above;

  size_t first(size_t row) const { return below ? 0 : row + !diagonal; }
  size_t last(size_t row, size_t size) const { return above ? size : row + diagonal; }
  size_t count(size_t size) const {
    return (below + above) * size * (size - 1) / 2 + diagonal * size;
  }
};

ListedCells listedCellsOf(const TextLine& format) {
  const std::string name = lowerCase(format.text);
  // In a symmetric matrix, the upper triangle by columns is the lower one by rows.
  if (name == "full_matrix") return {true, true, true};
  if (isOneOf(name, "lower_row upper_col")) return {true, false, false};
  if (isOneOf(name, "upper_row lower_col")) return {false, false, true};
  if (isOneOf(name, "lower_diag_row upper_diag_col")) return {true, true, false};
  if (isOneOf(name, "upper_diag_row lower_diag_col")) return {false, true, true};
  failAtLine(format.number, fmt::format("{} is not a matrix format.", excerpt(format.text)));
}

}  // namespace

std::vector<double> readEdgeWeights(const TsplibFile& file, size_t size) {
  const TextLine section = file.require("edge_weight_section", "its distances are unknown");
  const ListedCells listed =
      listedCellsOf(file.require("edge_weight_format", "its distances cannot be read"));
  if (size > kMaxMatrixPoints) {
    failAtLine(section.number, fmt::format("a matrix of {} points is over the limit of {}.", size,
                                           kMaxMatrixPoints));
  }
  size_t count = 0;
  forEachWord(section, [&](std::string_view, int) { ++count; });
  if (count != listed.count(size)) {
    failAtLine(section.number,
               fmt::format("this section lists {} distances, but {} points need {}.", count, size,
                           listed.count(size)));
  }
  std::vector<double> matrix(size * size);
  size_t row = 0;
  size_t column = listed.first(0);
  forEachWord(section, [&](std::string_view word, int line) {
    while (column >= listed.last(row, size)) column = listed.first(++row);
    const bool isMissing = isOneOf(word, "inf Inf INF");
    const double distance = row == column ? 0
                            : isMissing   ? HUGE_VAL
                                          : requireAmount(word, line, "a distance");
    if (!listed.above || !listed.below) matrix[column * size + row] = distance;
    matrix[row * size + column++] = distance;
  });
  return matrix;
}

}  // namespace toplab
