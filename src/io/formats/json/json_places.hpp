#pragma once

#include "io/document/json.hpp"
#include "io/reading.hpp"

namespace toplab {

/// Reads the longest list of places in another program's JSON. Uses up `root`.
InstanceData readJsonPlaces(Json& root, const ReadOptions& options, Reading& reading);

}  // namespace toplab
