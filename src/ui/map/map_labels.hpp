#pragma once

#include "ui/map/map_frame.hpp"
#include "ui/map/map_scene.hpp"

namespace toplab::ui {

/// Names the depots, and the points where there is room.
void drawPointLabels(const MapScene& scene, const MapFrame& frame);
/// The scale bar and the legend, along the bottom.
void drawMapKey(const MapScene& scene, const MapFrame& frame);

}  // namespace toplab::ui
