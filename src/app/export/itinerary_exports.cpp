#include "app/export/itinerary_exports.hpp"

#include "chart/map_figure.hpp"
#include "chart/timeline.hpp"
#include "io/write/write_itinerary.hpp"

namespace toplab {
namespace {

std::chrono::sys_seconds presentTime(const Workspace& workspace) {
  const auto seconds = static_cast<std::int64_t>(workspace.host.sharing().milliseconds() / 1000);
  return std::chrono::sys_seconds(std::chrono::seconds(seconds));
}

}  // namespace

Day usualCalendarDay(const Workspace& workspace) { return dayAfter(presentTime(workspace)); }

void downloadItinerary(Workspace& workspace, const Solution& solution) {
  const Instance& instance = *workspace.instance();
  workspace.host.download(instance.name() + "-itinerary.txt", "text/plain",
                          writeItinerary(instance, solution));
}

void downloadCalendar(Workspace& workspace, const Solution& solution, Day day) {
  const Instance& instance = *workspace.instance();
  workspace.notices.attempt([&] {
    workspace.host.download(instance.name() + "-" + dayText(day) + ".ics", "text/calendar",
                            writeCalendar(instance, solution, day, presentTime(workspace)));
  });
}

void printItinerary(Workspace& workspace, const Solution& solution) {
  const Instance& instance = *workspace.instance();
  MapFigure map = solutionFigure(instance, &solution);
  // The sheet has a title and tables of its own.
  map.title.clear();
  map.notes.clear();
  const std::string figures = mapSvg(instance, map, "") + timelineSvg(instance, solution, "");
  workspace.host.print(writeItineraryHtml(instance, solution, figures));
}

}  // namespace toplab
