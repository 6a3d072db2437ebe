#pragma once

#include "ui/map/map_frame.hpp"
#include "ui/map/map_scene.hpp"

namespace toplab::ui {

/// The reach ellipse, the legs and the markers.
void paintMapShapes(const MapScene& scene, const MapFrame& frame);

/// Adds the dashed outline of all places for which from -> place -> to is at most `budget`. It
/// adds nothing under a metric for which that is no ellipse on the map.
void addReachOutline(std::vector<Stroke>& strokes, const MapFrame& frame, int from, int to,
                     double budget, Colour colour);

}  // namespace toplab::ui
