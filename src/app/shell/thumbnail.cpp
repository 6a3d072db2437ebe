#include "app/shell/thumbnail.hpp"

#include <algorithm>

#include "chart/camera.hpp"

namespace toplab {

Thumbnail::Thumbnail(const Instance& instance) {
  const std::vector<MapPoint> places = mapPositions(instance);
  const Camera whole = Camera::showingAll(places);
  const double side = std::max(whole.width, whole.height);
  const int stride = (instance.size() + kMostDots - 1) / kMostDots;
  for (int point = 0; point < instance.size(); ++point) {
    if (point % stride != 0 && !instance.isDepot(point)) continue;
    std::vector<MapPoint>& dots = instance.isDepot(point)       ? depots
                                  : instance.isReachable(point) ? inReach
                                                                : outOfReach;
    dots.push_back({0.5 + (places[point].x - whole.centre.x) / side,
                    0.5 + (places[point].y - whole.centre.y) / side});
  }
}

}  // namespace toplab
