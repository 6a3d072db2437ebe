#pragma once

#include <span>

#include "io/table/table.hpp"

namespace toplab {

/// Takes the titles, settings and header above the points, and returns how many rows they are.
size_t takePreamble(std::span<const CellRow> rows, PointTable& table, Reading& reading);

}  // namespace toplab
