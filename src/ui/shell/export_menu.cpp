#include "ui/shell/export_menu.hpp"

#include "ui/import/file_export_items.hpp"
#include "ui/widgets/export_rows.hpp"
#include "ui/widgets/popups.hpp"

namespace toplab::ui {

void drawExportItems(App& app, View& view) {
  if (menuItem("Everything in this view", false, "JSON")) app.sharing.saveDocument();
  if (view.usesCurrentInstance()) drawFileExportItems(app);
  view.drawExports();
  if (app.workspace.view != ViewId::Exercise) drawFigureExports(app);
}

}  // namespace toplab::ui
