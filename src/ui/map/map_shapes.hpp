#pragma once

#include "ui/map/map_frame.hpp"
#include "ui/map/map_scene.hpp"

namespace toplab::ui {

/// The reach ellipse, the legs and the markers.
void paintMapShapes(const MapScene& scene, const MapFrame& frame);

}  // namespace toplab::ui
