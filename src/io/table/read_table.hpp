#pragma once

#include <string_view>

#include "io/reading.hpp"

namespace toplab {

/// Reads one point a row: the Chao and classic layouts, CSV, TSV and pasted cells. Fills in the
/// format, the sample, the questions and the warnings of `reading`, even if it then throws.
InstanceData readTable(std::string_view text, const ReadOptions& options, Reading& reading);

}  // namespace toplab
