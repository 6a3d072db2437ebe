#pragma once

#include "ui/map/map_widget.hpp"
#include "ui/playback/race_picture.hpp"
#include "ui/rule/formula_bar.hpp"
#include "ui/view.hpp"

namespace toplab::ui {

class BuildView : public View {
 public:
  explicit BuildView(App& app)
      : workspace_(app.workspace), state_(app.build), formula_(app.build) {}

  void drawControls() override;
  void drawEssentials() override;
  void drawAction() override;
  void drawPicture() override;
  void drawDetails() override;
  bool hasDetails() const override { return !state_.settings.isRace; }
  bool putsResultsFirst() const override { return state_.isWatching(); }
  float toolbarHeight() const override {
    return state_.settings.method.isRule() ? FormulaBar::height() : 0;
  }

 private:
  /// The one replay that is being watched, or null.
  const Replay* watchedReplay() const;
  void drawRuleControls();
  void drawMap(const ImRect& area);
  void drawSolution(const Solution& solution);
  float arrivalOfStep();

  Workspace& workspace_;
  BuildState& state_;
  FormulaBar formula_;
  MapWidget map_;
  RacePicture race_;
  int drawnStep_ = -1;
  double steppedAt_ = 0;
};

}  // namespace toplab::ui
