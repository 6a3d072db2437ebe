#pragma once

#include "app/playback/search_replay.hpp"
#include "chart/map_marks.hpp"

namespace toplab {

/// The shown step: the parents, the pieces of a child's route, or what a move cuts and joins.
void addSearchMarks(MapMarks& marks, const SearchReplay& search);

}  // namespace toplab
