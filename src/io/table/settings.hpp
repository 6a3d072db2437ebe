#pragma once

#include "io/table/table.hpp"

/// The values of a table that hold for the whole instance.
namespace toplab {

/// Takes a line such as "tmax 25.0", "m;2;" or "# Budget: 8 hours".
bool takeSetting(const CellRow& row, PointTable& table);

/// Takes a pair of lines such as "# vehicles budget" and "2 30".
bool takeSettingsBelowTitles(const CellRow& titles, const CellRow& values, PointTable& table);

/// The budget, the vehicles, the departure and the speed. Adds a question for each of the first two
/// that is absent.
void readSettings(const PointTable& table, InstanceData& data, Reading& reading);

}  // namespace toplab
