#include "ui/shell/export_menu.hpp"

#include <nlohmann/json.hpp>

#include "io/document.hpp"
#include "ui/widgets/export_rows.hpp"
#include "ui/widgets/popups.hpp"

namespace toplab::ui {

void drawExportItems(App& app, View& view) {
  if (menuItem("Everything in this view", false, "JSON")) {
    app.workspace.host.download(app.workspace.instance()->name() + ".json", "application/json",
                                jsonText(app.shownState().document()));
  }
  view.drawExports();
  drawFigureExports(app);
}

}  // namespace toplab::ui
