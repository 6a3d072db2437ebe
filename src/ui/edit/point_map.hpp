#pragma once

#include "app/app.hpp"
#include "ui/map/map_widget.hpp"

namespace toplab::ui {

/// The map on which points are moved, added, selected and deleted.
class PointMap {
 public:
  explicit PointMap(App& app) : workspace_(app.workspace), state_(app.edit) {}

  void draw(ImVec2 size);
  /// Rounds coordinates for the zoom at which the map was last drawn.
  Placement placement() const;
  /// A little to the right of a place, by the same zoom.
  MapPoint beside(MapPoint place) const;

  double newScore = 10;

 private:
  enum class Press { Nothing, Background, Point, Box };

  MapScene makeScene() const;
  void beginPress(const MapFrame& frame);
  void followDrag(const MapFrame& frame);
  void finishBox(const MapFrame& frame);
  void click(const MapFrame& frame);

  Workspace& workspace_;
  EditState& state_;
  MapWidget map_;
  double unitsPerPixel_ = 0;
  Press press_ = Press::Nothing;
  int pressedPoint_ = -1;
  MapPoint pressedPlace_;
  std::optional<MapPoint> draggedTo_;  ///< Empty until the press has become a drag.
  Camera cameraOfPress_;
};

}  // namespace toplab::ui
