#pragma once

#include "ui/widgets/hit_area.hpp"

namespace toplab::ui {

/// What the user did to a picture that pans and zooms, in this frame.
struct Gestures {
  ImVec2 pan;
  double zoom = 1;
  ImVec2 anchor;         ///< The place that zooming keeps still.
  bool isClick = false;  ///< Pressed and released without dragging.
};

/// Reads drags, the wheel, pinches, and the keys + and - for the last control. The right and middle
/// buttons always pan.
Gestures readGestures(const Hit& picture, bool leftButtonPans = true);

}  // namespace toplab::ui
