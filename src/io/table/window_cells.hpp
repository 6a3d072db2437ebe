#pragma once

#include "io/reading.hpp"
#include "io/table/table.hpp"

namespace toplab {

/// Reads the columns of opening times: as bare numbers into `data`, and as times of day into
/// `reading.windows`, for io/units/window_unit.hpp to choose from. A closed point is excluded.
void readWindowCells(const PointTable& table, InstanceData& data, Reading& reading);

}  // namespace toplab
