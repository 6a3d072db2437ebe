#pragma once

#include "search/local/route_editor.hpp"

namespace toplab {

/// Inserts each required point that is left out, where it fits or else where the least score must
/// go to make room for it. The routes must fit. False when none got in.
bool serveRequiredPoints(RouteEditor& editor);

/// The routes without the points that are not required.
Routes requiredStopsOf(const Instance& instance, Routes routes);

}  // namespace toplab
