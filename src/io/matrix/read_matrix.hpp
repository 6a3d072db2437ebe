#pragma once

#include "io/reading.hpp"
#include "io/table/table.hpp"

namespace toplab {

/// Gives `data`, whose points are read, the trips of the table's matrix, and notes their unit.
/// Where the two directions of a trip differ, it takes the longer and warns.
void readMatrix(const PointTable& table, InstanceData& data, Reading& reading);

}  // namespace toplab
