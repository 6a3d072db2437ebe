#pragma once

#include <span>

#include "io/table/table.hpp"

namespace toplab {

struct FoundMatrix {
  size_t firstRow = 0;
  std::optional<CellRow> header;  ///< The row before that, with its titles above their columns.
  MatrixBlock block;
};

/// A square block of trips: one whose rows are labelled as its columns are, or else one with
/// nothing but zeros or blanks on its diagonal. Throws InputError if labels show it is not square.
std::optional<FoundMatrix> findMatrix(std::span<const CellRow> rows);

/// A comment or a note among the rows of a matrix, as opposed to a row labelled "#1".
bool isMatrixComment(const CellRow& row);

}  // namespace toplab
