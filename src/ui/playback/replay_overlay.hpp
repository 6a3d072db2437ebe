#pragma once

#include "app/playback/replay.hpp"
#include "ui/map/map_frame.hpp"

namespace toplab::ui {

/// Draws above the map what its scene cannot hold: the edge of reach, the pick's name, the coin,
/// the threshold and the pool's scores. `arrival` runs from 0 to 1 just after a step.
void drawReplayOverlay(const MapFrame& frame, const Replay& replay, float arrival);

}  // namespace toplab::ui
