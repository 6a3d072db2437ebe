#pragma once

#include <string_view>

#include "io/reading.hpp"

namespace toplab {

/// Reads one sheet of an .xlsx file as a table: the one chosen, or the first that holds places.
InstanceData readWorkbook(std::string_view bytes, const ReadOptions& options, Reading& reading);

}  // namespace toplab
