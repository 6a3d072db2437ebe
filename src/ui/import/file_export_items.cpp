#include "ui/import/file_export_items.hpp"

#include "app/export/file_exports.hpp"
#include "ui/widgets/export_rows.hpp"

namespace toplab::ui {

void drawFileExportItems(App& app) {
  const auto drawRow = [&](const char* label, std::span<const FileExport> formats,
                           const Solution& solution) {
    Labels labels;
    for (const FileExport& format : formats) labels.emplace_back(format.label);
    const int pressed = formatRow(label, labels);
    if (pressed >= 0) exportFile(app.workspace, formats[pressed], solution);
  };
  if (const Solution* solution = app.shownState().shownSolution()) {
    drawRow("Routes", routeExports(*app.workspace.instance()), *solution);
  }
  drawRow("Instance", instanceExports(), {});
}

}  // namespace toplab::ui
