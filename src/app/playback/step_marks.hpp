#pragma once

#include "app/playback/replay.hpp"
#include "chart/map_marks.hpp"

namespace toplab {

/// All of the shown step, for the screen and for an export alike. `searched` is the result of the
/// search that follows the heuristic, if it has ended. The replay must outlive the marks.
void addStepMarks(MapMarks& marks, const Replay& replay, const Solution* searched);
/// The routes alone, for a lane of the race.
void addLaneMarks(MapMarks& marks, const Replay& lane);

}  // namespace toplab
