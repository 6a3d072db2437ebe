#pragma once

#include "io/reading.hpp"
#include "io/table/table.hpp"

namespace toplab {

/// Reads the column of visit durations, if there is one, all in the unit `reading.units.visits`.
/// That stays unknown if neither the title, the cells nor `statedUnit` give one.
void readVisitDurations(const PointTable& table, MeasureUnit statedUnit, InstanceData& data,
                        Reading& reading);

}  // namespace toplab
