#pragma once

#include <optional>

#include "ui/map/map_frame.hpp"
#include "ui/map/map_scene.hpp"

namespace toplab::ui {

/// The map, with pan, zoom, fit and tooltips.
class MapWidget {
 public:
  /// The frame that it returns serves to draw above the map, until the next call.
  MapFrame draw(std::string_view label, const MapScene& scene, Camera& camera, ImVec2 size);

 private:
  void navigate(const Hit& hit, Camera& camera, bool leftButtonPans, bool& isClick) const;
  /// Returns the area that they cover.
  ImRect drawButtons(const MapScene& scene, const MapFrame& frame, Camera& camera) const;
  void zoomWithinLimits(Camera& camera, double factor, MapPoint anchor) const;

  std::optional<MapGeometry> geometry_;
};

}  // namespace toplab::ui
