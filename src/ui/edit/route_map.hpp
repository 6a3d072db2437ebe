#pragma once

#include "app/app.hpp"
#include "ui/map/map_widget.hpp"

namespace toplab::ui {

/// The map on which routes are drawn by hand, or a rival's are shown over them.
class RouteMap {
 public:
  explicit RouteMap(App& app)
      : workspace_(app.workspace), state_(app.edit), sharing_(app.sharing) {}

  void draw(ImVec2 size);

 private:
  void drawOwn(ImVec2 size);
  void drawAgainst(const Rival& rival, ImVec2 size);

  Workspace& workspace_;
  EditState& state_;
  const Sharing& sharing_;
  MapWidget map_;
};

}  // namespace toplab::ui
