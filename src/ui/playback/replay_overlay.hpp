#pragma once

#include "app/playback/replay.hpp"
#include "ui/map/map_frame.hpp"
#include "ui/map/map_scene.hpp"

namespace toplab::ui {

/// Draws the scene's tags above the map, with the coin or the threshold, and a pulse at the pick.
/// `arrival` runs from 0 to 1 just after a step.
void drawReplayOverlay(const MapFrame& frame, const MapScene& scene, const Replay& replay,
                       float arrival);

}  // namespace toplab::ui
