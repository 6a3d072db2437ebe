#pragma once

#include "app/import/importer.hpp"
#include "search/shortcuts.hpp"
#include "ui/map/map_widget.hpp"

namespace toplab::ui {

/// Shows how a file would be read, and lets the user say what it leaves open.
class ImportDialog {
 public:
  explicit ImportDialog(Importer& importer) : importer_(importer) {}

  /// Call it in every frame.
  void draw();

 private:
  static constexpr float kLeastContentHeight = 260;

  void drawReading(ImportPreview& preview);
  void drawMap(const InstancePtr& instance, float height);
  void drawButtons(const ImportPreview& preview);

  Importer& importer_;
  MapWidget map_;
  Camera camera_;
  InstancePtr mapped_;
  ReachCache reach_;
  float contentHeight_ = kLeastContentHeight;
  float lastSize_ = 0;
};

}  // namespace toplab::ui
