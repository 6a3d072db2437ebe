#pragma once

#include <span>

#include "io/table/table.hpp"

/// Tables of related problems would read as wrong instances. These throw InputError for them.
namespace toplab {

/// Solomon's layout, and that of the orienteering problem with time windows.
void refuseTimeWindowLayouts(std::span<const CellRow> rows);

/// Columns of demands or sources, and untitled ones of time windows.
void refuseOtherColumns(const PointTable& table);

}  // namespace toplab
