#pragma once

#include <vector>

#include "io/reading.hpp"
#include "io/table/rows.hpp"

namespace toplab {

/// If the rows list one trip each, under titles such as "from", "to" and "minutes", rewrites them
/// as a labelled matrix, and adds their other columns to `ignored`.
void pivotListOfTrips(std::vector<CellRow>& rows, Reading& reading);

}  // namespace toplab
