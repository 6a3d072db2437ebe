#include "ui/shell/export_menu.hpp"

#include <nlohmann/json.hpp>

#include "io/document.hpp"
#include "ui/import/file_export_items.hpp"
#include "ui/widgets/export_rows.hpp"
#include "ui/widgets/popups.hpp"

namespace toplab::ui {

void drawExportItems(App& app, View& view) {
  if (menuItem("Everything in this view", false, "JSON")) {
    app.workspace.host.download(app.workspace.instance()->name() + ".json", "application/json",
                                jsonText(app.shownState().document()));
  }
  if (view.usesCurrentInstance()) drawFileExportItems(app);
  view.drawExports();
  drawFigureExports(app);
}

}  // namespace toplab::ui
