#include "app/playback/step_marks.hpp"

#include "app/playback/decision_marks.hpp"
#include "app/playback/search_marks.hpp"

namespace toplab {

void addStepMarks(MapMarks& marks, const Replay& replay, const Solution* searched) {
  if (replay.phase() == Phase::Searching) return addSearchMarks(marks, replay.search());
  if (replay.phase() == Phase::Searched) {
    marks.addShadow(replay.solution().routes,
                    replay.method().scatter ? "Before scatter search" : "Before local search");
    if (searched) marks.addRoutes(searched->routes);
    return;
  }
  addReplayRoutes(marks, replay);
  addReplayReasons(marks, replay);
}

void addLaneMarks(MapMarks& marks, const Replay& lane) {
  addReplayRoutes(marks, lane);
  marks.labelPoint = [](int) { return ""; };
}

}  // namespace toplab
