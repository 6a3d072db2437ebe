#pragma once

#include "io/document/json.hpp"
#include "io/reading.hpp"

namespace toplab {

bool isOsrmTable(const Json& root);

/// Reads the durations of OSRM's table reply as a matrix, or else its distances. Uses up `root`.
InstanceData readOsrmTable(Json& root, const ReadOptions& options, Reading& reading);

}  // namespace toplab
