#include "chart/camera.hpp"

#include <algorithm>

namespace toplab {

Camera Camera::showingAll(std::span<const MapPoint> places) {
  MapPoint low = places.front(), high = low;
  for (const MapPoint& place : places) {
    low = {std::min(low.x, place.x), std::min(low.y, place.y)};
    high = {std::max(high.x, place.x), std::max(high.y, place.y)};
  }
  const double extent = std::max(high.x - low.x, high.y - low.y);
  // Points on a line, or all in one place, still need an area.
  const double least = extent > 1e-100 ? extent / 10 : 1;
  return {{(low.x + high.x) / 2, (low.y + high.y) / 2},
          std::max(high.x - low.x, least),
          std::max(high.y - low.y, least)};
}

Camera Camera::showingReach(const Instance& instance) {
  const std::vector<MapPoint> places = mapPositions(instance);
  if (instance.reachable().empty()) return showingAll(places);
  std::vector inReach{places[instance.start()], places[instance.end()]};
  for (const int point : instance.reachable()) inReach.push_back(places[point]);
  return showingAll(inReach);
}

void Camera::zoom(double factor, MapPoint anchor) {
  centre = {anchor.x + (centre.x - anchor.x) / factor, anchor.y + (centre.y - anchor.y) / factor};
  width /= factor;
  height /= factor;
}

}  // namespace toplab
