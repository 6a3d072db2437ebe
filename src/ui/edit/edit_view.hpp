#pragma once

#include "ui/edit/point_controls.hpp"
#include "ui/edit/point_table.hpp"
#include "ui/edit/route_map.hpp"
#include "ui/timeline/timeline_strip.hpp"
#include "ui/view.hpp"

namespace toplab::ui {

class EditView : public View {
 public:
  explicit EditView(App& app)
      : workspace_(app.workspace),
        state_(app.edit),
        optimise_(app.optimise),
        homework_(app.homework),
        pointMap_(app),
        pointControls_(app, pointMap_),
        table_(app),
        routeMap_(app),
        timeline_(app) {}

  void drawControls() override;
  void drawAction() override;
  void drawPicture() override;
  void drawDetails() override;
  std::string headline() const override;
  std::string budgetLine() const override;
  std::string warningLine() const override;
  float toolbarHeight() const override { return kControlHeight + 12; }

 private:
  bool editsPoints() const { return state_.settings.mode == EditMode::Points; }
  void drawToolbar();
  void drawPointDetails();
  void drawRouteDetails();

  Workspace& workspace_;
  EditState& state_;
  OptimiseState& optimise_;
  const Homework& homework_;
  PointMap pointMap_;
  PointControls pointControls_;
  PointTable table_;
  RouteMap routeMap_;
  TimelineStrip timeline_;
  bool scrollsToStandings_ = false;
};

}  // namespace toplab::ui
