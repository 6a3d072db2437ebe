#pragma once

#include "ui/map/map_frame.hpp"
#include "ui/map/map_scene.hpp"

namespace toplab::ui {

struct LabelsDrawn {
  bool scores = false;
  bool start = false;
  bool end = false;
};

/// Writes scores in the markers that hold them, and names the depots and the points where there is
/// room outside the frame's covered areas.
LabelsDrawn drawPointLabels(const MapScene& scene, const MapFrame& frame);
/// At the top left. Returns what it covers.
ImRect drawBanner(const MapScene& scene, const MapFrame& frame);
/// Words on a ground that keeps them legible above routes.
void drawOnPlate(const ImRect& plate, std::string_view words, Colour colour);

}  // namespace toplab::ui
