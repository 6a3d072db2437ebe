#pragma once

#include "ui/map/point_card.hpp"
#include "ui/optimise/reference_set_panel.hpp"
#include "ui/timeline/timeline_strip.hpp"
#include "ui/view.hpp"

namespace toplab::ui {

class OptimiseView : public View {
 public:
  explicit OptimiseView(App& app)
      : workspace_(app.workspace),
        state_(app.optimise),
        referenceSet_(app.optimise),
        card_(app.workspace),
        timeline_(app) {}

  void drawControls() override;
  void drawEssentials() override;
  void drawAction() override;
  void drawPicture() override;
  void drawDetails() override;
  std::string headline() const override;

 private:
  enum class Picture { Routes, Curve, Matrix };
  enum class List { Routes, Unvisited, ReferenceSet };

  void drawOnePicture(ImRect area);
  void drawWithTimeline(ImRect area);
  void drawMap(const ImRect& area);
  void drawCurve(const ImRect& area);
  void drawStatus() const;
  bool drawWayBack();
  bool drawProofButton();
  void drawLists(const Solution& solution);

  Workspace& workspace_;
  OptimiseState& state_;
  ReferenceSetPanel referenceSet_;
  MapWidget map_;
  PointCard card_;
  TimelineStrip timeline_;
  Picture picture_ = Picture::Routes;
  List list_ = List::Routes;
  bool hadReferenceSet_ = false;
};

}  // namespace toplab::ui
