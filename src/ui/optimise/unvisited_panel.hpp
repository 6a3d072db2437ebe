#pragma once

#include "search/unvisited.hpp"
#include "ui/map/map_scene.hpp"

namespace toplab::ui {

/// Gives each unvisited point's tooltip its reason, and draws the detour to `point` if it is one of
/// them. `unvisited` must outlive the scene.
void addExplanations(MapScene& scene, const UnvisitedPoints& unvisited, int point);

/// Every unvisited point with its reason. Pressing a row chooses the point.
void drawUnvisitedList(const Instance& instance, const Solution& solution, int& chosenPoint);

}  // namespace toplab::ui
