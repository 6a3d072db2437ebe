#pragma once

#include "model/instance.hpp"

namespace toplab {

inline constexpr const char* kSketchedMapWarning =
    "The file lists distances but no places, so the map is only a sketch of them.";

/// Places the points so that straight lines roughly match the listed distances, and returns a
/// sentence that tells the user so. Takes time in proportion to the number of points.
const char* layOutFromMatrix(InstanceData& data);

}  // namespace toplab
