#pragma once

#include "ui/map/map_widget.hpp"
#include "ui/optimise/reference_set_panel.hpp"
#include "ui/view.hpp"

namespace toplab::ui {

class OptimiseView : public View {
 public:
  explicit OptimiseView(App& app)
      : workspace_(app.workspace), state_(app.optimise), referenceSet_(app.optimise) {}

  void drawControls() override;
  void drawEssentials() override;
  void drawAction() override;
  void drawPicture() override;
  void drawDetails() override;

 private:
  enum class Picture { Routes, Curve, Matrix };
  enum class List { Routes, Unvisited, ReferenceSet };

  void drawOnePicture(ImRect area);
  void drawMap(const ImRect& area);
  void drawCurve(const ImRect& area);
  void drawStatus() const;
  bool drawWayBack();
  void drawLists(const Solution& solution);

  Workspace& workspace_;
  OptimiseState& state_;
  ReferenceSetPanel referenceSet_;
  MapWidget map_;
  Picture picture_ = Picture::Routes;
  List list_ = List::Routes;
  bool hadReferenceSet_ = false;
  /// The unvisited point whose detour stays on the map, or -1.
  int chosenPoint_ = -1;
  PointIds chosenAmong_;
};

}  // namespace toplab::ui
