#include "search/local/required_moves.hpp"

#include "construct/trim.hpp"
#include "model/validator.hpp"

namespace toplab {
namespace {

Route requiredStopsIn(const Instance& instance, Route route) {
  std::erase_if(route, [&](int point) { return !instance.point(point).required; });
  return route;
}

// The route with the point at its cheapest place that the required stops allow, less what must then
// go. Nothing when that would include a required point.
Route forcedToVisit(const Instance& instance, const MeasuredRoute& route, int point) {
  Route points = route.points();
  const Schedule required(instance, requiredStopsIn(instance, points));
  RoutePlace cheapest;
  for (int after = 0, requiredBefore = 0; after <= route.visits(); ++after) {
    if (after > 0 && instance.point(route.stop(after)).required) ++requiredBefore;
    const double detour = route.detour(after, point, after + 1);
    if (detour >= cheapest.detour) continue;
    // The other stops may supply a leg that the required ones lack.
    const Fit fit = required.inserting(requiredBefore, point);
    if (fit || fit.obstacle == Obstacle::MissingLeg) cheapest = {after, detour};
  }
  if (cheapest.detour == HUGE_VAL) return {};
  points.insert(points.begin() + cheapest.after, point);
  points = trimmedToFit(instance, std::move(points));
  return std::ssize(requiredStopsIn(instance, points)) > required.visits() ? points : Route();
}

bool makeRoomFor(RouteEditor& editor, int point) {
  const Instance& instance = editor.instance();
  int taker = -1;
  Route best;
  double leastLoss = HUGE_VAL;
  for (int number = 0; number < editor.routes().size(); ++number) {
    const MeasuredRoute& route = editor.routes()[number];
    Route forced = forcedToVisit(instance, route, point);
    const double loss = routeScore(instance, route.points()) - routeScore(instance, forced);
    if (forced.empty() || loss >= leastLoss) continue;
    taker = number;
    best = std::move(forced);
    leastLoss = loss;
  }
  if (taker >= 0) editor.replace(MoveKind::ServeRequired, taker, best);
  return taker >= 0;
}

}  // namespace

bool serveRequiredPoints(RouteEditor& editor) {
  bool hasServed = false;
  for (const int point : editor.instance().required()) {
    if (editor.routeOf(point) >= 0 || !editor.instance().isReachable(point)) continue;
    hasServed |= editor.place(point) || makeRoomFor(editor, point);
  }
  return hasServed;
}

Routes requiredStopsOf(const Instance& instance, Routes routes) {
  for (Route& route : routes) route = requiredStopsIn(instance, std::move(route));
  return routes;
}

}  // namespace toplab
