#pragma once

#include "chart/camera.hpp"
#include "ui/widgets/hit_area.hpp"

namespace toplab::ui {

/// What drawing an instance needs that is the same in every frame.
struct MapGeometry {
  MapGeometry(InstancePtr shown, const Projection* layout);

  InstancePtr instance;
  bool hasOwnLayout;
  std::vector<MapPoint> places;
  Camera whole;
  double spacing;
  double highestScore = 0;
  bool isGeographic = false;
  bool numbersStops = false;
};

/// A map as it lies on the screen in this frame, and what the pointer does on it.
struct MapFrame {
  MapFrame(const MapGeometry& shown, const Camera& camera, const Hit& picture);

  ImVec2 toScreen(MapPoint place) const;
  MapPoint toMap(ImVec2 pixel) const;
  ImVec2 placeOf(int point) const { return toScreen(geometry->places[point]); }
  /// A marker's area shows its score, but one that holds a number is large enough for that.
  float radiusOf(int point) const;
  /// Enlarges markers until they hold their scores, if the points lie far enough apart.
  void makeRoomForScores();
  /// The point whose marker is at or near the pixel, or -1.
  int pointAt(ImVec2 pixel) const;

  const MapGeometry* geometry;
  Hit hit;
  MapPoint centre;
  double pixelsPerUnit;
  float largestRadius;
  float depotRadius;

  std::vector<int> stopNumbers;  ///< By point, 0 for none. Empty when no marker holds one.
  std::vector<ImRect> covered;   ///< By the key and the buttons.
  int hoveredPoint = -1;
  bool isClick = false;  ///< On hoveredPoint, or on the background.
};

}  // namespace toplab::ui
