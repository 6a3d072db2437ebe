#pragma once

#include <span>

#include "ui/map/map_frame.hpp"
#include "ui/map/map_scene.hpp"

namespace toplab::ui {

/// Names the depots, and the points where there is room outside the covered areas.
void drawPointLabels(const MapScene& scene, const MapFrame& frame, std::span<const ImRect> covered);
/// The scale bar and the legend, along the bottom. Returns the area that they cover.
ImRect drawMapKey(const MapScene& scene, const MapFrame& frame);

}  // namespace toplab::ui
