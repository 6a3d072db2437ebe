#pragma once

#include <string_view>

#include "io/reading.hpp"

namespace toplab {

/// Reads one point a row: the Chao and classic layouts, CSV, TSV, pasted cells and matrices. Fills
/// in the format and the sample of `reading`, and adds to its questions, warnings and ignored
/// parts, even if it then throws. Numbers stay in `reading.units`, for settleUnits to convert.
InstanceData readTable(std::string_view text, const ReadOptions& options, Reading& reading);

}  // namespace toplab
