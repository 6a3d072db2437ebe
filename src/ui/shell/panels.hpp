#pragma once

#include "ui/context.hpp"
#include "ui/view.hpp"

namespace toplab::ui {

Layout layoutFor(ImVec2 screen);

/// Draws the view's controls, action and details where the layout, a lesson and presentation mode
/// put them. Returns the room that is left for its picture.
ImRect drawPanels(App& app, View& view, ImRect area);

}  // namespace toplab::ui
