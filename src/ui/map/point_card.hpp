#pragma once

#include "app/workspace/workspace.hpp"
#include "ui/map/map_widget.hpp"

namespace toplab::ui {

/// The point that was clicked on a map, in a timeline or in a list of stops. A card at the edge of
/// the map tells of it, and requires or excludes it.
class PointCard {
 public:
  explicit PointCard(Workspace& workspace) : workspace_(workspace) {}

  /// The chosen point, or -1. It keeps to its point through edits.
  int point();
  void choose(int point);

  /// Draws the map with the card over it. The card may change the workspace's instance, so use no
  /// routes after this that were fetched before.
  MapFrame drawOver(MapWidget& map, MapScene& scene, ImVec2 size);

 private:
  void drawCard(const MapScene& scene, const MapFrame& frame);

  Workspace& workspace_;
  int point_ = -1;
  PointIds chosenAmong_;
  float height_ =
      0;  ///< It never shrinks for one point, so that its buttons stay under the pointer.
};

}  // namespace toplab::ui
