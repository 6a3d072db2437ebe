#pragma once

#include "io/reading.hpp"
#include "io/table/table.hpp"

namespace toplab {

/// Whether a cell says "must see", "required" or the like.
bool saysRequired(std::string_view cell);
/// True for those, "yes", "x" and so on, false for "no" or a blank, and else nothing.
std::optional<bool> parseMark(std::string_view cell);

/// Reads the columns of required and excluded points. Throws InputError on a cell that is unclear.
void readMarkedPoints(const PointTable& table, InstanceData& data, Reading& reading);

}  // namespace toplab
