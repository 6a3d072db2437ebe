#include "ui/import/file_export_items.hpp"

#include "app/export/file_exports.hpp"
#include "app/export/itinerary_exports.hpp"
#include "model/itinerary.hpp"
#include "ui/widgets/export_rows.hpp"

namespace toplab::ui {
namespace {

void drawItineraryRow(Workspace& workspace, const Solution& solution) {
  Labels formats{"Text", "Printout"};
  if (whyNoCalendar(*workspace.instance()).empty()) formats.emplace_back("Calendar");
  const int pressed = formatRow("Itinerary", formats);
  if (pressed == 0) downloadItinerary(workspace, solution);
  if (pressed == 1) printItinerary(workspace, solution);
  if (pressed != 2) return;
  const Day day = usualCalendarDay(workspace);
  downloadCalendar(workspace, solution, day);
  workspace.notices.inform("The calendar file is for tomorrow, " + dayText(day) +
                           ". For another day, press Itinerary below the map.");
}

}  // namespace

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
    if (hasTimetable(*app.workspace.instance()) && countVisits(solution->routes) > 0) {
      drawItineraryRow(app.workspace, *solution);
    }
  }
  drawRow("Instance", instanceExports(), {});
}

}  // namespace toplab::ui
