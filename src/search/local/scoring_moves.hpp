#pragma once

#include <span>

#include "search/local/route_editor.hpp"

namespace toplab {

/// Drops the points with the least score per unit of length saved until every route fits, and those
/// that add length but no score. False when there were none.
bool trimRoutes(RouteEditor& editor);

/// Visits an unvisited point in exchange for another, where a route passes one of its neighbours,
/// if that raises the score, or keeps it and shortens the route. A required point stays.
bool exchangeFor(RouteEditor& editor, int point, std::span<const int> neighbours);

}  // namespace toplab
