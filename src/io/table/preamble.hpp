#pragma once

#include <span>

#include "io/table/table.hpp"

namespace toplab {

/// Such as ",km,km,,min", or the rule below a header.
bool isRowOfUnits(const CellRow& row);
void addUnitsToTitles(const CellRow& units, CellRow& header);

/// Takes the titles, settings and header above the points, and returns how many rows they are.
size_t takePreamble(std::span<const CellRow> rows, PointTable& table, Reading& reading);

}  // namespace toplab
