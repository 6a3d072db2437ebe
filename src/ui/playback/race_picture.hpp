#pragma once

#include <array>

#include "app/build/build_state.hpp"
#include "ui/map/map_widget.hpp"

namespace toplab::ui {

/// The five heuristics' maps side by side, with a rule's if there is one, and their scores.
class RacePicture {
 public:
  void draw(Workspace& workspace, BuildState& state, const ImRect& area);

 private:
  std::array<MapWidget, 6> maps_;
};

}  // namespace toplab::ui
