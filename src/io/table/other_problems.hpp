#pragma once

#include <span>

#include "io/table/table.hpp"

/// Tables of related problems would read as wrong instances. These throw InputError for them.
namespace toplab {

/// Solomon's layout with capacities, and rows with windows below a header that is not known.
void refuseTimeWindowLayouts(std::span<const CellRow> rows);

/// Columns of demands or sources, and untitled ones of time windows.
void refuseOtherColumns(const PointTable& table);

}  // namespace toplab
