#include "app/edit/route_drawing.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "diversity/point_count.hpp"
#include "io/write/describe.hpp"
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

double RouteDrawing::budgetAtLastStop() const {
  const Instance& instance = *workspace_.instance();
  if (route().empty()) return instance.tmax();
  return instance.tmax() - solution().lengths[vehicle()] +
         instance.travel(lastStop(), instance.end());
}

std::vector<int> RouteDrawing::inReach() const {
  const Instance& instance = *workspace_.instance();
  const IndexedRoutes visits(solution().routes, instance.size());
  const double used = instance.tmax() - budgetAtLastStop();
  const int last = lastStop();
  std::vector<int> points;
  for (int point = 0; point < instance.size(); ++point) {
    if (instance.isDepot(point) || visits.routeOf(point) >= 0) continue;
    if (instance.fits(used + instance.travel(last, point) + instance.point(point).duration +
                      instance.travel(point, instance.end()))) {
      points.push_back(point);
    }
  }
  return points;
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
  const double length = routeLength(instance, longer);
  if (instance.fits(length)) return replaceRoute(std::move(longer));
  refusal_ = fmt::format("Point {} is out of reach: route {} would be {:.3g}{} over the budget.",
                         pointLabel(instance, point), vehicle() + 1, length - instance.tmax(),
                         budgetUnit(instance.data()));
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
