#pragma once

#include "ui/exercise/exercise_controls.hpp"
#include "ui/map/map_widget.hpp"
#include "ui/view.hpp"
#include "ui/widgets/heat_map_widget.hpp"

namespace toplab::ui {

/// The teacher's view: the exercise as it is set, and then the class's table, routes and matrix.
class ExerciseView : public View {
 public:
  explicit ExerciseView(App& app) : app_(app), state_(app.exercise), controls_(app) {}

  void drawControls() override { controls_.draw(); }
  void drawAction() override;
  void drawPicture() override;
  void drawDetails() override;
  void drawExports() override;
  std::string headline() const override;
  bool isOffered() const override { return state_.isOpen(); }
  bool hasDetails() const override { return isSetting() || hasMarks(); }
  bool usesCurrentInstance() const override { return false; }
  float toolbarHeight() const override;

 private:
  enum class Picture { Table, Map, Matrix };

  bool isSetting() const;
  bool hasMarks() const { return state_.marks() && !state_.marks()->empty(); }
  /// The chosen rows, or else the first.
  RunPair shownRows() const;
  void drawEmptyMarking();
  void drawMarks(ImRect area);
  void drawInstanceChoice(float width);
  void drawMap(const ImRect& area);
  void drawMatrix(const ImRect& area);

  App& app_;
  ExerciseState& state_;
  ExerciseControls controls_;
  MapWidget map_;
  HeatMapWidget heatMap_;
  Camera camera_;  // Its own, since an unseen instance must never get into the workspace.
  InstancePtr framed_;
  Picture picture_ = Picture::Table;  // Where there is room for only one.
};

}  // namespace toplab::ui
