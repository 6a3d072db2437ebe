#pragma once

#include "io/table/table.hpp"

namespace toplab {

/// Whether its first words are "Total", "Average" or the like.
bool isRowOfTotals(const CellRow& row);

/// Moves comments, notes, totals and settings out from among and below the rows of points. A row
/// that could be a faulty point stays, so that its fault is named.
void dropRowsThatAreNoPoints(PointTable& table, std::vector<std::string>& warnings);

}  // namespace toplab
