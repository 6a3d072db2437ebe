#pragma once

#include "model/measured_route.hpp"

namespace toplab {

/// What every heuristic starts from: routes that fit, through as many required points as cheapest
/// insertion can place. Where no point fits a route by itself, they also take ways through several.
/// None is empty, and there are none without rules. The same instance gives the same routes.
Routes plannedRoutes(const Instance& instance);

/// Inserts an unvisited point at its cheapest place that fits. Failing that, it goes by way of
/// other unvisited points, in a route or with an unused vehicle. Only under rules.
bool placeSomewhere(const Instance& instance, std::vector<MeasuredRoute>& routes, int point);

/// Sends an unused vehicle on the shortest way through the unvisited point that scores most, among
/// those whose way is free. Returns that route, or nothing. Only under rules.
Route sendByShortestWay(const Instance& instance, std::vector<MeasuredRoute>& routes);

}  // namespace toplab
