#include "construct/simple_rules.hpp"

#include "model/shortest_ways.hpp"

namespace toplab {
namespace {

// By default these rules do not look at the budget, so a pick may fail to fit and close the route.
bool ignoresBudget(const OpenRoute& route) {
  return route.method.closing == Closing::AtFirstMisfit;
}

// Spares a look at every point in every step.
bool mayPickAny(const OpenRoute& route) {
  const Instance& instance = route.instance;
  if (!ignoresBudget(route) || instance.hasWindows()) return false;
  return !instance.hasRules() || !areShortcutsWorthSeeking(instance);
}

const std::vector<int>& eligiblePoints(OpenRoute& route) {
  if (mayPickAny(route)) return route.unvisited;
  if (!route.instance.hasRules()) return route.pointsThatFit();
  return route.pointsThat([&](int point) { return mayPick(route, point); });
}

// `distanceTo` is never below the trip.
int nearestBy(OpenRoute& route, const auto& distanceTo) {
  int nearest = -1;
  double shortest = HUGE_VAL;
  route.unvisitedByPlace().visitAround(route.last(), shortest, [&](int point) {
    const double distance = distanceTo(point);
    // A tie goes to the point later in the file.
    if (distance > shortest || (distance == shortest && point < nearest)) return;
    if (!mayPick(route, point)) return;
    shortest = distance;
    nearest = point;
  });
  return nearest;
}

}  // namespace

bool mayPick(const OpenRoute& route, int point) {
  if (mayPickAny(route)) return true;
  const Obstacle obstacle = route.obstacleTo(point);
  return obstacle == Obstacle::None ||
         (obstacle == Obstacle::Budget && ignoresBudget(route) && !route.points.empty());
}

Choice chooseAtRandom(OpenRoute& route) {
  const std::vector<int>& points = eligiblePoints(route);
  if (points.empty()) return {};
  return {.point = points[route.random.below(static_cast<int>(points.size()))]};
}

Choice chooseNearest(OpenRoute& route) {
  if (route.points.empty()) return chooseAtRandom(route);
  const auto trip = [&, from = route.last()](int to) { return route.instance.travel(from, to); };
  const auto tripAndWait = [&](int to) { return trip(to) + route.waitAt(to); };
  return {
      .point = route.instance.hasWindows() ? nearestBy(route, tripAndWait) : nearestBy(route, trip),
      .rule = Rule::Nearest};
}

Choice chooseByCoin(OpenRoute& route) {
  if (route.points.empty()) return chooseAtRandom(route);
  const double coin = route.random.unit();
  Choice choice =
      coin < route.method.nearestProbability ? chooseNearest(route) : chooseAtRandom(route);
  choice.coin = coin;
  return choice;
}

}  // namespace toplab
