#pragma once

#include "ui/map/map_widget.hpp"
#include "ui/map/point_card.hpp"
#include "ui/playback/race_picture.hpp"
#include "ui/rule/formula_bar.hpp"
#include "ui/timeline/timeline_strip.hpp"
#include "ui/view.hpp"

namespace toplab::ui {

class BuildView : public View {
 public:
  explicit BuildView(App& app)
      : workspace_(app.workspace),
        state_(app.build),
        compare_(app.compare),
        formula_(app.build),
        timeline_(app),
        card_(app.workspace) {}

  void drawControls() override;
  void drawEssentials() override;
  void drawAction() override;
  void drawPicture() override;
  void drawDetails() override;
  void drawExports() override;
  std::string headline() const override;
  std::string budgetLine() const override;
  bool hasDetails() const override { return !state_.settings.isRace; }
  bool putsResultsFirst() const override { return state_.isWatching(); }
  float toolbarHeight() const override {
    return state_.settings.method.isRule() ? FormulaBar::height() : 0;
  }

 private:
  /// The one replay that is being watched, or null.
  const Replay* watchedReplay() const;
  void drawRuleControls();
  void drawMap(ImRect area);
  void drawSolution(const Solution& solution);
  float arrivalOfStep();

  Workspace& workspace_;
  BuildState& state_;
  CompareState& compare_;
  FormulaBar formula_;
  TimelineStrip timeline_;
  PointCard card_;
  MapWidget map_;
  RacePicture race_;
  int drawnStep_ = -1;
  double steppedAt_ = 0;
};

}  // namespace toplab::ui
