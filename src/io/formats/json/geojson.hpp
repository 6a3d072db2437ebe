#pragma once

#include "io/document/json.hpp"
#include "io/reading.hpp"

namespace toplab {

bool isGeoJson(const Json& root);

/// Reads the features that are points, with their properties. Uses up `root`.
InstanceData readGeoJson(Json& root, const ReadOptions& options, Reading& reading);

}  // namespace toplab
