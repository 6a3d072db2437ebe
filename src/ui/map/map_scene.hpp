#pragma once

#include "chart/map_marks.hpp"
#include "model/projection.hpp"
#include "ui/context.hpp"

namespace toplab::ui {

inline Colour outOfReachColour() { return toplab::outOfReachColour(palette()); }

/// What a map shows in one frame, and how it answers the pointer.
struct MapScene : MapMarks {
  explicit MapScene(InstancePtr shown)
      : MapMarks(std::move(shown), palette(), context().lit.route) {}

  /// A layout to use in place of the instance's own, which shifts as geographic points move.
  const Projection* projection = nullptr;
  bool leftButtonPans = true;
  bool needsScores = false;  ///< The user chooses points by them.
  bool showsTooltips = true;
  int pointWithCard = -1;  ///< It is ringed, and needs no tooltip.
};

}  // namespace toplab::ui
