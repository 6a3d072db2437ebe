#pragma once

#include "model/measured_route.hpp"

namespace toplab {

/// For a point that lacks the legs to go between any two stops: inserts it with an unvisited point
/// before it, behind it or both, where that lengthens a route least. False when that fits nowhere.
/// Only under rules.
bool placeBySteppingStones(const Instance& instance, std::vector<MeasuredRoute>& routes, int point);

}  // namespace toplab
