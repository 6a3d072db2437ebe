#pragma once

#include "app/playback/replay.hpp"
#include "ui/map/map_scene.hpp"

namespace toplab::ui {

Colour inReachColour();
Colour shortlistColour();
/// Of each route of the pool, at the shown step. The kept ones end in the solution's colours.
std::vector<Colour> poolColours(const Replay& replay);

/// Writes each candidate's value beside it, but for one point's. The list must outlive the scene.
void addGreedyValues(MapScene& scene, const std::vector<Candidate>& candidates,
                     int unlabelled = -1);
/// The routes as they stand after the shown step.
void addReplayRoutes(MapScene& scene, const Replay& replay);
/// Why the step went as it did: what was in reach and on the list, with a legend. The replay must
/// outlive the scene.
void addReplayReasons(MapScene& scene, const Replay& replay);

}  // namespace toplab::ui
