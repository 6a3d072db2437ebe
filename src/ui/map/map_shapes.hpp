#pragma once

#include "ui/map/map_frame.hpp"
#include "ui/map/map_scene.hpp"

namespace toplab::ui {

/// The reach ellipse, the legs and the markers.
void paintMapShapes(const MapScene& scene, const MapFrame& frame);

/// Adds the dashes of reachFrom().
void addReachFrom(std::vector<Stroke>& strokes, const MapFrame& frame, int from, double budget,
                  Colour colour);

}  // namespace toplab::ui
