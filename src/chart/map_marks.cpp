#include "chart/map_marks.hpp"

#include <algorithm>
#include <utility>

#include "model/itinerary.hpp"

namespace toplab {

MapMarks::MapMarks(InstancePtr shown, const Palette& theme, int highlightedRoute)
    : instance(std::move(shown)), colours(theme), litRoute(highlightedRoute) {
  points.assign(instance->size(), {outOfReachColour(colours)});
  for (const int point : instance->reachable()) points[point].fill = colours.point;
}

void MapMarks::addLegs(const Route& route, LegLook look, bool isClosed) {
  int previous = instance->start();
  for (const int point : route) legs.push_back({std::exchange(previous, point), point, look});
  if (isClosed && !route.empty() && !instance->endsAnywhere())
    legs.push_back({previous, instance->end(), look});
}

void MapMarks::addRoute(const Route& route, LegLook look, bool isClosed) {
  addLegs(route, look, isClosed);
  for (const int point : route)
    points[point] = {.fill = look.colour, .route = look.route, .isProminent = true};
  if (isClosed && !route.empty()) points[route.back()].endsRoute = instance->endsAnywhere();
}

void MapMarks::addTimetable(const Route& route) {
  if (!hasTimetable(*instance)) return;
  const Schedule schedule(*instance, route);
  for (int position = 1; position <= schedule.visits(); ++position) {
    timetable.push_back({position, schedule[position]});
  }
}

Colour MapMarks::addShadow(const Routes& routes, std::string label) {
  const Colour shadow = mix(colours.text, colours.canvas, 0.86);
  for (const Route& route : routes)
    addLegs(route, {.colour = shadow, .width = 8, .hasArrow = false});
  for (PointLook& look : points) look.isProminent = true;  // Or the broad legs would hide some.
  legend.push_back({shadow, std::move(label)});
  return shadow;
}

void MapMarks::addRoutes(const Routes& routes) {
  const int count = static_cast<int>(routes.size());
  const int lit = litRoute;
  const bool isOneLit = lit >= 0 && lit < count;
  for (int index = 0; index < count; ++index) {
    addTimetable(routes[index]);
    if (index == lit) continue;
    const Colour colour = mix(colours.series(index), colours.canvas, isOneLit ? 0.55 : 0);
    addRoute(routes[index], {.colour = colour, .route = index});
  }
  if (isOneLit) addRoute(routes[lit], {.colour = colours.series(lit), .width = 3.5F, .route = lit});
}

bool MapMarks::hasTag(int point) const {
  return std::ranges::count(tags, point, &PointTag::point) > 0;
}

}  // namespace toplab
