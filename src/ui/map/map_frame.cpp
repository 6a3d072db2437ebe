#include "ui/map/map_frame.hpp"

#include <algorithm>

#include "model/itinerary.hpp"

namespace toplab::ui {

MapGeometry::MapGeometry(InstancePtr shown, const Projection* layout)
    : instance(std::move(shown)),
      hasOwnLayout(layout == nullptr),
      places(layout ? mapPositions(*instance, *layout) : mapPositions(*instance)),
      whole(Camera::showingAll(places)),
      spacing(crowdedSpacing(places)),
      isGeographic(Projection(*instance).isGeographic()),
      numbersStops(toplab::numbersStops(*instance)) {
  for (int point = 0; point < instance->size(); ++point) {
    if (!instance->isDepot(point)) highestScore = std::max(highestScore, instance->score(point));
  }
}

MapFrame::MapFrame(const MapGeometry& shown, const Camera& camera, const Hit& picture)
    : geometry(&shown), hit(picture), centre(camera.centre) {
  const ImVec2 size = hit.area.GetSize();
  const float margin = std::clamp(std::min(size.x, size.y) * 0.085F,
                                  std::min(size.x, size.y) < 200 ? 14.0F : 32.0F, 56.0F);
  const float besideButtons = size.x > 320 ? std::max(margin, 46.0F) : margin;
  pixelsPerUnit = std::min(std::max(1.0F, size.x - 2 * besideButtons) / camera.width,
                           std::max(1.0F, size.y - 2 * margin) / camera.height);
  const double areaPerPoint = shown.whole.width * shown.whole.height / shown.instance->size();
  const double byDensity = 0.2 * std::sqrt(areaPerPoint) * pixelsPerUnit;
  const double byCrowding = std::max(5.0, 0.3 * shown.spacing * pixelsPerUnit);
  largestRadius = static_cast<float>(std::clamp(std::min(byDensity, byCrowding), 2.0, 13.0));
  const bool isThumbnail = std::min(size.x, size.y) < 200;
  depotRadius = std::clamp(largestRadius, isThumbnail ? 4.0F : 7.0F, 10.0F);
}

ImVec2 MapFrame::toScreen(MapPoint place) const {
  return hit.area.GetCenter() + ImVec2(static_cast<float>((place.x - centre.x) * pixelsPerUnit),
                                       static_cast<float>((centre.y - place.y) * pixelsPerUnit));
}

MapPoint MapFrame::toMap(ImVec2 pixel) const {
  const ImVec2 offset = pixel - hit.area.GetCenter();
  return {centre.x + offset.x / pixelsPerUnit, centre.y - offset.y / pixelsPerUnit};
}

float MapFrame::radiusOf(int point) const {
  if (geometry->instance->isDepot(point)) return depotRadius;
  const double share =
      geometry->highestScore > 0 ? geometry->instance->score(point) / geometry->highestScore : 0;
  const bool holdsNumber = !stopNumbers.empty() && stopNumbers[point] > 0;
  return std::max(largestRadius * static_cast<float>(std::sqrt(share)),
                  holdsNumber ? 8.5F : std::clamp(largestRadius / 3, 1.0F, 2.5F));
}

void MapFrame::makeRoomForScores() {
  constexpr float kRadiusForScores = 9.6F;
  if (geometry->spacing * pixelsPerUnit >= 3.3 * kRadiusForScores)
    largestRadius = std::max(largestRadius, kRadiusForScores);
}

int MapFrame::pointAt(ImVec2 pixel) const {
  float nearestGap = isByTouch() ? 16 : 6;
  int nearest = -1;
  for (int point = 0; point < geometry->instance->size(); ++point) {
    const float gap = std::sqrt(ImLengthSqr(placeOf(point) - pixel)) - radiusOf(point);
    if (gap < nearestGap) {
      nearestGap = gap;
      nearest = point;
    }
  }
  return nearest;
}

}  // namespace toplab::ui
