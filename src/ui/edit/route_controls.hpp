#pragma once

#include "app/app.hpp"

namespace toplab::ui {

/// Chooses the route to draw, on one line of the given width.
void drawVehicleChoice(EditState& state, float width);
/// The budget that the route has left, and what is still in reach.
void drawRouteBudget(const Workspace& workspace, const RouteDrawing& drawing);
/// The route's stops, and the way to add and remove them without the map.
void drawStopEditor(const Workspace& workspace, RouteDrawing& drawing);

}  // namespace toplab::ui
