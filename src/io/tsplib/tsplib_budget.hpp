#pragma once

#include "io/reading.hpp"
#include "io/tsplib/tsplib_file.hpp"

namespace toplab {

/// Sets the budget from whichever limit the file gives, or asks for one. Under a limit on distance
/// alone, the visit durations of `data` do not count, and are left out.
void readTsplibBudget(const TsplibFile& file, InstanceData& data, Reading& reading);

}  // namespace toplab
