#include "model/shortest_ways.hpp"

#include <algorithm>

namespace toplab {
namespace {

// Infinite when the point has closed.
double leaveAfterArriving(const Instance& instance, int point, double arrival) {
  const Window& window = instance.window(point);
  const double start = std::max(arrival, window.open);
  return start <= window.limit ? start + instance.duration(point) : HUGE_VAL;
}

// Minus infinity when the point has not opened. Other times may be negative, which tells by how
// much a trip exceeds the budget.
double arrivalBeforeLeaving(const Instance& instance, int point, double leave) {
  const Window& window = instance.window(point);
  const double start = std::min(leave - instance.duration(point), window.limit);
  return start >= window.open || window.open <= 0 ? start : -HUGE_VAL;
}

}  // namespace

ShortestWays::ShortestWays(const Instance& instance, bool seeksShortcuts)
    : outward_(grow(instance, true, seeksShortcuts)),
      homeward_(grow(instance, false, seeksShortcuts)) {
  for (int point = 0; point < instance.size(); ++point) {
    if (instance.isDepot(point)) continue;
    if (leaveAfterArriving(instance, point, earliestArrival(point)) <= latestLeave(point)) {
      visitable_.push_back(point);
    }
  }
}

// Dijkstra's algorithm, which holds with windows too, since to arrive later never helps.
ShortestWays::Tree ShortestWays::grow(const Instance& instance, bool isOutward,
                                      bool seeksShortcuts) {
  Tree tree{std::vector(instance.size(), HUGE_VAL), std::vector(instance.size(), -1)};
  std::vector<int> open;
  for (int point = 0; point < instance.size(); ++point) {
    if (!instance.isDepot(point) && !instance.isExcluded(point)) open.push_back(point);
  }
  int from = isOutward ? instance.start() : instance.end();
  double time = tree.times[from] = isOutward ? 0 : -instance.lengthLimit();
  // Under rules the times beyond the budget explain why a point is out of reach.
  const double horizon = instance.hasRules() ? HUGE_VAL : time + instance.lengthLimit();
  while (time < HUGE_VAL && time <= horizon) {
    std::pair next(HUGE_VAL, -1);
    for (const int point : open) {
      double& reached = tree.times[point];
      const double trip = isOutward ? instance.travel(from, point) : instance.travel(point, from);
      if (time + trip < reached) {
        reached = time + trip;
        tree.parents[point] = instance.isDepot(from) ? -1 : from;
      }
      const double passed = isOutward ? leaveAfterArriving(instance, point, reached)
                                      : -arrivalBeforeLeaving(instance, point, -reached);
      if (passed < next.first) next = {passed, point};
    }
    if (!seeksShortcuts || !canHaveShortcuts(instance.metric())) break;
    std::tie(time, from) = next;
    std::erase(open, from);
  }
  return tree;
}

Route ShortestWays::routeThrough(int point) const {
  Route route;
  for (int stop = point; stop >= 0; stop = outward_.parents[stop]) route.push_back(stop);
  std::ranges::reverse(route);
  for (int stop = homeward_.parents[point]; stop >= 0; stop = homeward_.parents[stop]) {
    if (std::ranges::find(route, stop) != route.end()) return {};
    route.push_back(stop);
  }
  return route;
}

bool canHaveShortcuts(Metric metric) {
  return metric == Metric::Matrix || metric == Metric::RoundedEuclidean ||
         metric == Metric::CutToTenths || metric == Metric::CutToHundredths;
}

bool areShortcutsWorthSeeking(const Instance& instance) {
  constexpr int kMostRoundedPoints = 3'000;
  return instance.metric() == Metric::Matrix ||
         (canHaveShortcuts(instance.metric()) && instance.size() <= kMostRoundedPoints);
}

}  // namespace toplab
