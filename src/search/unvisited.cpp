#include "search/unvisited.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "model/text.hpp"
#include "model/units.hpp"
#include "model/why_left_out.hpp"

namespace toplab {

UnvisitedPoints::UnvisitedPoints(const Instance& instance, const Routes& routes)
    : instance_(instance), routes_(measureRoutes(instance, routes)) {
  const std::vector<bool> isVisited = visitedPoints(instance, routes_);
  for (int point = 0; point < instance.size(); ++point) {
    if (!isVisited[point] && !instance.isDepot(point)) points_.push_back(point);
  }
  if (!instance.hasRules()) return;
  for (const MeasuredRoute& route : routes_) schedules_.push_back(route.schedule());
}

std::vector<int> UnvisitedPoints::points() const {
  const auto rank = [&](int point) {
    return std::tuple(instance_.point(point).required, instance_.isReachable(point),
                      instance_.score(point));
  };
  std::vector<int> points = points_;
  std::stable_sort(points.begin(), points.end(), [&](int a, int b) { return rank(a) > rank(b); });
  return points;
}

bool UnvisitedPoints::includes(int point) const {
  return std::find(points_.begin(), points_.end(), point) != points_.end();
}

Unvisited UnvisitedPoints::explain(int point) const {
  using enum Unvisited::Reason;
  if (instance_.hasRules()) return explainUnderRules(point);
  if (!instance_.isReachable(point)) {
    const double alone = MeasuredRoute(instance_, {point}).length();
    return {point, Unreachable, -1, alone, instance_.tmax(), instance_.start(), instance_.end()};
  }
  Unvisited nearest;
  double leastLength = HUGE_VAL;
  for (int number = 0; number < routes_.size(); ++number) {
    const MeasuredRoute& route = routes_[number];
    const auto [after, detour] = route.cheapestPlace(point);
    if (route.length() + detour >= leastLength) continue;
    leastLength = route.length() + detour;
    const double slack = std::max(0.0, instance_.tmax() - route.length());
    nearest = {point, NoRoom, number, detour, slack, route.stop(after), route.stop(after + 1)};
  }
  if (routes_[nearest.route].hasRoomFor(nearest.detour)) nearest.reason = Fits;
  if (instance_.score(point) == 0) nearest.reason = NoScore;
  return nearest;
}

Unvisited UnvisitedPoints::explainUnderRules(int point) const {
  using enum Unvisited::Reason;
  const auto orOpenEnd = [&](int to) {
    return instance_.endsAnywhere() && to == instance_.end() ? point : to;
  };
  if (!instance_.isReachable(point)) {
    return {point,
            Unreachable,
            -1,
            Schedule(instance_, {point}).length(),
            instance_.tmax(),
            instance_.start(),
            orOpenEnd(instance_.end()),
            whyOutOfReach(instance_, point)};
  }
  const NearestFit nearest = nearestFit(schedules_, point);
  const Schedule& route = schedules_[nearest.route];
  Unvisited unvisited{.point = point,
                      .reason = nearest.fit ? Fits : NoRoom,
                      .route = nearest.route,
                      .detour = nearest.fit.length - route.length(),
                      .slack = std::max(0.0, route.left()),
                      .from = route[nearest.after].point,
                      .to = orOpenEnd(route[nearest.after + 1].point)};
  if (instance_.score(point) == 0 && !instance_.point(point).required) unvisited.reason = NoScore;
  if (unvisited.reason == NoRoom) unvisited.obstacle = whyNotThere(instance_, schedules_, nearest);
  return unvisited;
}

std::string sentenceFor(const Instance& instance, const Unvisited& unvisited) {
  if (!unvisited.obstacle.empty()) return unvisited.obstacle;
  const double scale = shortSpansPerUnit(instance.data());
  // A near miss must not read as "2.5, but only 2.5 is left".
  int decimals = scale == 1 ? 2 : 0;
  if (unvisited.reason != Unvisited::Reason::Fits) {
    decimals = decimalsToTellApart(unvisited.detour * scale, unvisited.slack * scale, decimals);
  }
  const auto amount = [&](double length) {
    return shortSpanText(instance.data(), length, decimals);
  };
  const std::string detour = amount(unvisited.detour), slack = amount(unvisited.slack);
  switch (unvisited.reason) {
    case Unvisited::Reason::Unreachable:
      return fmt::format("Unreachable: a trip to it alone takes {}, and the budget is {}.", detour,
                         slack);
    case Unvisited::Reason::NoScore:
      return "It scores nothing.";
    case Unvisited::Reason::Fits:
      return fmt::format("It would fit: the detour is {}, and route {} has {} left.", detour,
                         unvisited.route + 1, slack);
    case Unvisited::Reason::NoRoom:
      break;
  }
  return fmt::format("Its cheapest detour is {}, but route {} has only {} left.", detour,
                     unvisited.route + 1, slack);
}

}  // namespace toplab
