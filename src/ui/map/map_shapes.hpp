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

/// The outline of what a route at `from` can still visit with `budget`: an ellipse, or a circle
/// where routes end anywhere. With windows, no outline is true, and it adds none.
void addReachFrom(std::vector<Stroke>& strokes, const MapFrame& frame, int from, double budget,
                  Colour colour);

}  // namespace toplab::ui
