#pragma once

#include "app/population/population_state.hpp"
#include "ui/map/map_scene.hpp"

namespace toplab::ui {

/// The colours of the first and the second of two runs, and of what they share.
Colour firstRunColour();
Colour secondRunColour();
Colour sharedColour();

/// Points and legs, the stronger the more runs use them. The overview must outlive the scene.
void addUsage(MapScene& scene, const PopulationOverview& overview, int runs);
/// Two solutions together, with the points and legs that they share. While `lit` names a
/// route of each, the rest fades.
void addPair(MapScene& scene, const Population& population, RunPair runs, const Highlight& lit);

}  // namespace toplab::ui
