#pragma once

#include <vector>

#include "model/projection.hpp"

namespace toplab {

/// Cuts a line of longitudes (x) and latitudes (y) wherever it crosses the antimeridian, so that no
/// map draws a leg the long way round (RFC 7946, 3.1.9).
std::vector<std::vector<MapPoint>> cutAtAntimeridian(const std::vector<MapPoint>& line);

}  // namespace toplab
