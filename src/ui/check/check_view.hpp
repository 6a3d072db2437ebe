#pragma once

#include "ui/map/map_widget.hpp"
#include "ui/timeline/timeline_strip.hpp"
#include "ui/view.hpp"

namespace toplab::ui {

/// Solutions made elsewhere: the chosen one on the map, and a table of them all.
class CheckView : public View {
 public:
  explicit CheckView(App& app)
      : workspace_(app.workspace), state_(app.check), optimise_(app.optimise), timeline_(app) {}

  void drawControls() override;
  void drawAction() override;
  void drawPicture() override;
  void drawDetails() override;
  void drawExports() override;
  bool isOffered() const override { return !state_.files().empty(); }

 private:
  void drawAnswerTable();
  void drawCountingChoice();

  Workspace& workspace_;
  CheckState& state_;
  OptimiseState& optimise_;
  MapWidget map_;
  TimelineStrip timeline_;
};

}  // namespace toplab::ui
