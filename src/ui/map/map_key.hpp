#pragma once

#include "ui/map/map_frame.hpp"
#include "ui/map/map_labels.hpp"
#include "ui/map/map_scene.hpp"

namespace toplab::ui {

/// What a map's marks mean. It keeps to the margins, which a fitted map leaves free of points: the
/// bottom one, and the top one when that is full.
class MapKey {
 public:
  /// Draws the scale bar, the scene's legend and the marks of rules.
  MapKey(const MapScene& scene, const MapFrame& frame);

  /// Empty for a map that is too small for a key.
  static ImRect bottomRow(const MapScene& scene, const ImRect& map);
  const ImRect& topRows() const { return top_; }
  /// Explains the plain markers, as far as the row has room.
  void addMarkers(const LabelsDrawn& labels);

 private:
  bool hasRoomFor(std::string_view label) const;
  /// Returns the place for the entry's symbol.
  ImVec2 add(std::string_view label);
  void addDisc(std::string_view label, Colour colour);
  void addRuleMarks();

  const MapScene& scene_;
  ImRect area_;
  ImVec2 at_;
  float right_;
  ImRect top_;
};

}  // namespace toplab::ui
