#include "construct/simple_rules.hpp"

namespace toplab {
namespace {

// By default these rules do not look at the budget, so a pick may fail to fit and close the route.
bool ignoresBudget(const OpenRoute& route) {
  return route.method.closing == Closing::AtFirstMisfit;
}

const std::vector<int>& eligiblePoints(OpenRoute& route) {
  return ignoresBudget(route) ? route.unvisited : route.pointsThatFit();
}

}  // namespace

Choice chooseAtRandom(OpenRoute& route) {
  const std::vector<int>& points = eligiblePoints(route);
  if (points.empty()) return {};
  return {.point = points[route.random.below(static_cast<int>(points.size()))]};
}

Choice chooseNearest(OpenRoute& route) {
  if (route.points.empty()) return chooseAtRandom(route);
  const int from = route.last();
  Choice nearest{.rule = Rule::Nearest};
  double shortest = HUGE_VAL;
  route.unvisitedByPlace().visitAround(from, shortest, [&](int point) {
    const double distance = route.instance.travel(from, point);
    // A tie goes to the point later in the file.
    if (distance > shortest || (distance == shortest && point < nearest.point)) return;
    if (!ignoresBudget(route) && !route.fits(point)) return;
    shortest = distance;
    nearest.point = point;
  });
  return nearest;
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
