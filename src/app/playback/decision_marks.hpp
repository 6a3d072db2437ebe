#pragma once

#include "app/playback/replay.hpp"
#include "chart/map_marks.hpp"

namespace toplab {

Colour inReachColour(const Palette& colours);
Colour shortlistColour(const Palette& colours);
/// Of each route of the pool, at the shown step. The kept ones end in the solution's colours.
std::vector<Colour> poolColours(const Replay& replay, const Palette& colours);

/// Writes each candidate's value beside it, but for one point's. The list must outlive the marks.
void addGreedyValues(MapMarks& marks, const std::vector<Candidate>& candidates,
                     int unlabelled = -1);
/// The heuristic's routes as they stand after the shown step.
void addReplayRoutes(MapMarks& marks, const Replay& replay);
/// Why the step went as it did: what was in reach and on the list, with tags and a legend. The
/// replay must outlive the marks.
void addReplayReasons(MapMarks& marks, const Replay& replay);

}  // namespace toplab
