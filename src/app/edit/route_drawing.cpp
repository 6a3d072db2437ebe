#include "app/edit/route_drawing.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "diversity/point_count.hpp"
#include "io/write/describe.hpp"
#include "model/itinerary.hpp"
#include "model/shortest_ways.hpp"
#include "model/text.hpp"
#include "model/validator.hpp"

namespace toplab {
namespace {

// When vehicles are taken away, the unused ones go first.
Routes withoutSpareRoutes(Routes routes, int vehicles) {
  for (auto index = std::ssize(routes) - 1; index >= 0 && std::ssize(routes) > vehicles; --index) {
    if (routes[index].empty()) routes.erase(routes.begin() + index);
  }
  return routes;
}

// Where legs are missing or a detour is quicker, the way to the end may lead through more stops.
bool canGoOnFrom(const Instance& instance, const Schedule& route, const StopTimes& stop) {
  return instance.hasRules() && route.firstFault() > route.visits() &&
         stop.obstacle == Obstacle::None && stop.leave <= instance.ways().latestLeave(stop.point);
}

bool canBeNextStop(const Instance& instance, const Schedule& route, int point) {
  const Fit fit = route.appending(point);
  return fit || canGoOnFrom(instance, route, fit.stop);
}

std::string whyNotNextStop(const Instance& instance, const Schedule& route, int vehicle,
                           int point) {
  const Fit fit = route.appending(point);
  if (instance.isExcluded(point)) return "it is excluded";
  if (route.firstFault() <= route.visits()) {
    return fmt::format("route {} breaks a rule before it", vehicle + 1);
  }
  if (fit.obstacle == Obstacle::MissingLeg) {
    return fit.stop.obstacle == Obstacle::MissingLeg ? "no leg leads to it from the last stop"
                                                     : "no way leads on to the end in time";
  }
  if (fit.obstacle == Obstacle::Closed) {
    const auto [closes, arrives] =
        timesApart(instance.data(), instance.window(point).close, fit.stop.arrival);
    return fmt::format("it closes at {}, and route {} would get there at {}", closes, vehicle + 1,
                       arrives);
  }
  const double excess = fit.length - instance.tmax();
  return fmt::format("route {} would be {:.3g}{} over the budget", vehicle + 1,
                     excess * shortSpansPerUnit(instance.data()),
                     instance.data().speed > 0 ? " min" : budgetUnit(instance.data()));
}

}  // namespace

const Solution& RouteDrawing::solution() const {
  if (evaluatedOn_ != workspace_.instance() || evaluatedRoutes_ != workspace_.drawnRoutes()) {
    refusal_.clear();
    evaluatedOn_ = workspace_.instance();
    evaluatedRoutes_ = workspace_.drawnRoutes();
    solution_ = evaluate(*evaluatedOn_,
                         withoutSpareRoutes(evaluatedRoutes_, evaluatedOn_->vehicles()), "by hand");
  }
  return solution_;
}

int RouteDrawing::vehicle() const {
  return std::clamp(settings_.vehicle, 0, static_cast<int>(solution().routes.size()) - 1);
}

bool RouteDrawing::isUnfinished() const {
  const Schedule times = schedule();
  return !times.fits() && canGoOnFrom(*workspace_.instance(), times, times[times.visits()]);
}

double RouteDrawing::budgetAtLastStop() const {
  const Schedule times = schedule();
  return times[times.visits()].left;
}

std::vector<int> RouteDrawing::inReach() const {
  const Instance& instance = *workspace_.instance();
  const IndexedRoutes visits(solution().routes, instance.size());
  const Schedule times = schedule();
  std::vector<int> points;
  for (int point = 0; point < instance.size(); ++point) {
    if (instance.isDepot(point) || visits.routeOf(point) >= 0) continue;
    if (canBeNextStop(instance, times, point)) points.push_back(point);
  }
  return points;
}

std::string RouteDrawing::prospectOf(int point) const {
  const Instance& instance = *workspace_.instance();
  const InstanceData& data = instance.data();
  const Schedule times = schedule();
  if (!canBeNextStop(instance, times, point)) {
    return fmt::format("Out of reach: {}.", whyNotNextStop(instance, times, vehicle(), point));
  }
  const Fit fit = times.appending(point);
  std::string words = "Click to go here";
  if (hasTimetable(instance)) {
    const std::string wait = waitText(data, fit.stop);
    words += ", " + visitText(data, fit.stop) + (wait.empty() ? "" : " " + wait);
  }
  if (!fit) return words + ". The way to the end then needs another stop.";
  return fmt::format("{}, with {} to spare.", words,
                     lengthText(data, std::max(0.0, instance.tmax() - fit.length)));
}

int RouteDrawing::unusedVehicle() const {
  const Routes& routes = solution().routes;
  for (int index = 0; index < std::ssize(routes); ++index) {
    if (index != vehicle() && routes[index].empty()) return index;
  }
  return -1;
}

void RouteDrawing::pick(int point) {
  const Instance& instance = *workspace_.instance();
  const int owner = IndexedRoutes(solution().routes, instance.size()).routeOf(point);
  refusal_.clear();
  if (instance.isDepot(point)) {
    if (!route().empty() && unusedVehicle() >= 0) settings_.vehicle = unusedVehicle();
  } else if (owner < 0) {
    append(point);
  } else if (owner == vehicle()) {
    Route shorter = route();
    std::erase(shorter, point);
    replaceRoute(std::move(shorter));
  } else {
    settings_.vehicle = owner;
  }
}

void RouteDrawing::append(int point) {
  const Instance& instance = *workspace_.instance();
  Route longer = route();
  longer.push_back(point);
  const Schedule times = schedule();
  if (canBeNextStop(instance, times, point)) return replaceRoute(std::move(longer));
  refusal_ = fmt::format("Point {} is out of reach: {}.", pointLabel(instance, point),
                         whyNotNextStop(instance, times, vehicle(), point));
}

void RouteDrawing::clearRoute() {
  if (!route().empty()) replaceRoute({});
}

void RouteDrawing::replaceRoute(Route replacement) {
  Routes routes = solution().routes;
  routes[vehicle()] = std::move(replacement);
  workspace_.draw(std::move(routes));
}

}  // namespace toplab
