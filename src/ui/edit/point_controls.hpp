#pragma once

#include "ui/edit/point_map.hpp"

namespace toplab::ui {

/// The panel beside the map of points: the selection, the depots, and new instances.
class PointControls {
 public:
  PointControls(App& app, PointMap& map)
      : workspace_(app.workspace),
        settings_(app.edit.settings),
        points_(app.edit.points),
        map_(map) {}

  void draw();

 private:
  void drawSelection();
  void drawOnePoint(const Instance& instance, int point);
  void drawAmounts(const Instance& instance, const std::vector<int>& customers);
  void drawRules(const Instance& instance, const std::vector<int>& customers);
  void drawAdding();
  void drawDepotChoice();
  void drawDayChoices();
  void drawGenerator();

  Workspace& workspace_;
  EditSettings& settings_;
  PointEditor& points_;
  PointMap& map_;
  RandomInstanceRecipe recipe_{.points = 40};
  bool isGeneratorOpen_ = false;
};

}  // namespace toplab::ui
