#pragma once

#include "io/reading.hpp"
#include "io/table/table.hpp"

namespace toplab {

/// The role of the start where routes end anywhere.
inline constexpr const char* kOpenStartRole = "start (ends anywhere)";

/// Whether a cell says "start", "finish", "depot" or the like.
bool namesDepot(std::string_view cell);

/// Sets the start and the end of `data`, whose points are read. Adds a question unless the file
/// or its layout says where they are.
void findDepots(const PointTable& table, InstanceData& data, Reading& reading);

/// Compares the number of points with the one that the file states, which may leave out depots.
void checkPointCount(const PointTable& table, const InstanceData& data, Reading& reading);

}  // namespace toplab
