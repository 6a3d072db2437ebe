#include "chart/map_figure.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "chart/map_painter.hpp"
#include "chart/svg.hpp"
#include "chart/timeline.hpp"
#include "model/itinerary.hpp"
#include "model/projection.hpp"
#include "model/text.hpp"
#include "model/units.hpp"

namespace toplab {
namespace {

// Places crowd, so the map alone cannot tell their order.
std::string itineraryNote(const Instance& instance, int route,
                          const std::vector<ItineraryStop>& stops) {
  const bool isTimed = hasTimetable(instance);
  std::string note = fmt::format("Route {}:", route + 1);
  for (const ItineraryStop& stop : stops) {
    note += fmt::format(" {} ({}){}", isTimed ? stopTitle(instance, stop) : stop.name,
                        isTimed ? stop.when : stop.arrival, &stop == &stops.back() ? "." : ",");
  }
  return note;
}

std::string markerRemark(const Instance& instance, const MapFigure& figure) {
  std::string text = instance.start() == instance.end() ? "S is the start and the end."
                                                        : "S is the start and E the end.";
  if (instance.endsAnywhere()) text = "S is the start, and a route ends anywhere: in its square.";
  text +=
      figure.numbersStops ? " Stops are numbered in order." : " A point's area shows its score.";
  bool isAnyFaded = false, isAnyExcluded = false;
  for (int point = 0; point < instance.size(); ++point) {
    if (instance.isDepot(point) || instance.isReachable(point)) continue;
    (instance.isExcluded(point) ? isAnyExcluded : isAnyFaded) = true;
  }
  if (isAnyFaded) text += " Faded points are out of reach.";
  if (!instance.required().empty()) text += " Points in a diamond are required.";
  if (isAnyExcluded) text += " Crossed points are excluded.";
  return text + (figure.usage ? " The darker a point or an edge, the more runs use it." : "");
}

Drawing drawMapFigure(const Instance& instance, const MapFigure& figure) {
  constexpr double kMargin = 44, kTallest = 600;
  const DrawingStyle style;
  Drawing drawing{style.width, 0, style.palette.canvas};
  double top = drawTitle(drawing, style, figure.title, 4);
  top = drawLegend(drawing, style, figure.legend, top) + 8;
  const Camera camera = figure.camera.value_or(Camera::showingAll(mapPositions(instance)));
  const double height =
      std::min(kTallest, camera.height * (style.width - 2 * kMargin) / camera.width);
  const shape::Box room{{0, top}, {style.width, top + 2 * kMargin + height}};
  const double unitsPerPixel = paintMap(drawing, instance, figure, room, kMargin);
  top = paintScaleBar(drawing, instance, unitsPerPixel, room.bottomRight.y);
  for (const std::string& note : figure.notes) top = drawRemark(drawing, style, note, top) + 4;
  drawing.height = drawRemark(drawing, style, markerRemark(instance, figure), top) + 6;
  return drawing;
}

}  // namespace

MapFigure solutionFigure(const Instance& instance, const Solution* solution) {
  constexpr size_t kLongestLegend = 12, kMostNotedStops = 40;
  MapFigure figure{
      fmt::format("{}: {}, budget {}{}", instance.name(), counted(instance.vehicles(), "vehicle"),
                  lengthText(instance.data(), instance.tmax()), budgetUnit(instance.data()))};
  if (!solution) return figure;
  figure.title += ", score " + shortNumber(solution->score);
  if (!solution->valid()) figure.title += " (not valid)";
  figure.numbersStops =
      numbersStops(instance) && countVisits(solution->routes) <= kMostNumberedStops;
  for (int index = 0; index < std::ssize(solution->routes); ++index) {
    if (solution->routes[index].empty()) continue;
    const Colour colour = lightPalette().series(index);
    figure.routes.push_back({solution->routes[index], colour});
    const std::vector<ItineraryStop> stops = itineraryOf(instance, solution->routes[index]);
    if (!stops.empty() && stops.size() <= kMostNotedStops)
      figure.notes.push_back(itineraryNote(instance, index, stops));
    figure.legend.push_back({fmt::format("Route {}: score {}, length {}", index + 1,
                                         shortNumber(solution->routeScores[index]),
                                         lengthText(instance.data(), solution->lengths[index])),
                             colour});
  }
  if (figure.legend.size() > kLongestLegend) figure.legend.clear();
  return figure;
}

std::string mapSvg(const Instance& instance, const MapFigure& figure, std::string_view caption) {
  return toSvg(drawMapFigure(instance, figure), figure.title, caption);
}

}  // namespace toplab
