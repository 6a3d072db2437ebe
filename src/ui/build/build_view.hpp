#pragma once

#include "ui/map/map_widget.hpp"
#include "ui/view.hpp"

namespace toplab::ui {

class BuildView : public View {
 public:
  explicit BuildView(App& app) : workspace_(app.workspace), state_(app.build) {}

  void drawControls() override;
  void drawAction() override;
  void drawPicture() override;
  void drawDetails() override;

 private:
  Workspace& workspace_;
  BuildState& state_;
  MapWidget map_;
};

}  // namespace toplab::ui
