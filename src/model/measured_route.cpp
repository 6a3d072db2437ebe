#include "model/measured_route.hpp"

#include <algorithm>

namespace toplab {

MeasuredRoute::MeasuredRoute(const Instance& instance, const Route& route)
    : instance_(&instance), stops_(route.size() + 2, instance.end()) {
  stops_.front() = instance.start();
  std::copy(route.begin(), route.end(), stops_.begin() + 1);
  measureFrom(1);
}

int MeasuredRoute::positionOf(int point) const {
  return static_cast<int>(std::find(stops_.begin(), stops_.end(), point) - stops_.begin());
}

RoutePlace MeasuredRoute::cheapestPlace(int point, int first, int last) const {
  RoutePlace cheapest;
  const bool isSymmetric = instance_->isSymmetric();
  double arriving = instance_->cost(stops_[first], point);
  for (int after = first; after < last; ++after) {
    const double leaving = instance_->cost(point, stops_[after + 1]);
    const double added = arriving + leaving - lengthBetween(after, after + 1);
    if (added < cheapest.detour) cheapest = {after, added};
    arriving = isSymmetric ? leaving : instance_->cost(stops_[after + 1], point);
  }
  return cheapest;
}

RoutePlace MeasuredRoute::cheapestFit(int point) const {
  if (!schedule_) {
    const RoutePlace cheapest = cheapestPlace(point);
    return hasRoomFor(cheapest.detour) ? cheapest : RoutePlace();
  }
  RoutePlace cheapest;
  const double limit = instance_->window(point).limit;
  for (int after = 0; after <= visits() && schedule()[after].leave <= limit; ++after) {
    const double added = detour(after, point, after + 1);
    if (added < cheapest.detour && schedule_->inserting(after, point)) cheapest = {after, added};
  }
  return cheapest;
}

StopTimes MeasuredRoute::timesAfter(int after, int point) const {
  const double leave =
      schedule_ ? schedule()[after].leave : lengths_[after] + instance_->duration(stop(after)) / 2;
  return stopAfter(*instance_, stop(after), leave, point);
}

void MeasuredRoute::insert(int after, int point) {
  stops_.insert(stops_.begin() + after + 1, point);
  measureFrom(after + 1);
}

void MeasuredRoute::erase(int position) {
  stops_.erase(stops_.begin() + position);
  measureFrom(position);
}

void MeasuredRoute::measureFrom(int position) {
  lengths_.resize(stops_.size());
  for (size_t index = position; index < stops_.size(); ++index) {
    lengths_[index] = lengths_[index - 1] + instance_->cost(stops_[index - 1], stops_[index]);
  }
  if (visits() == 0) lengths_.back() = 0;
  if (instance_->hasRules()) schedule_.emplace(*instance_, points());
}

std::vector<MeasuredRoute> measureRoutes(const Instance& instance, const Routes& routes) {
  std::vector<MeasuredRoute> measured;
  measured.reserve(instance.vehicles());
  for (const Route& route : routes) measured.emplace_back(instance, route);
  while (measured.size() < instance.vehicles()) measured.emplace_back(instance, Route());
  return measured;
}

std::vector<bool> visitedPoints(const Instance& instance,
                                const std::vector<MeasuredRoute>& routes) {
  std::vector<bool> isVisited(instance.size());
  for (const MeasuredRoute& route : routes) {
    for (int stop = 1; stop <= route.visits(); ++stop) isVisited[route.stop(stop)] = true;
  }
  return isVisited;
}

Routes plainRoutes(const std::vector<MeasuredRoute>& routes) {
  Routes plain;
  plain.reserve(routes.size());
  for (const MeasuredRoute& route : routes) plain.push_back(route.points());
  return plain;
}

}  // namespace toplab
