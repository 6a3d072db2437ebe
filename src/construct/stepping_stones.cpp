#include "construct/stepping_stones.hpp"

#include <algorithm>

namespace toplab {
namespace {

constexpr size_t kMostStones = 24;

// The unvisited points that have the shortest legs to the point, or from it.
std::vector<int> stonesAt(const Instance& instance, const std::vector<bool>& isVisited, int point,
                          bool leadToIt) {
  std::vector<std::pair<double, int>> legs;
  for (const int stone : instance.reachable()) {
    const double cost = leadToIt ? instance.cost(stone, point) : instance.cost(point, stone);
    if (stone != point && !isVisited[stone] && cost != HUGE_VAL) legs.emplace_back(cost, stone);
  }
  std::ranges::sort(legs);
  std::vector<int> stones(std::min(legs.size(), kMostStones));
  for (size_t rank = 0; rank < stones.size(); ++rank) stones[rank] = legs[rank].second;
  return stones;
}

// The earliest stop at the point, and the stone on the way there or -1.
std::pair<StopTimes, int> soonestAt(const Instance& instance, const StopTimes& from, int point,
                                    const std::vector<int>& stones) {
  std::pair best(stopAfter(instance, from.point, from.leave, point), -1);
  for (const int stone : stones) {
    const StopTimes via = stopAfter(instance, from.point, from.leave, stone);
    const StopTimes at = stopAfter(instance, stone, via.leave, point);
    if (via.obstacle != Obstacle::None || at.obstacle != Obstacle::None) continue;
    if (best.first.obstacle != Obstacle::None || at.leave < best.first.leave) best = {at, stone};
  }
  return best;
}

}  // namespace

bool placeBySteppingStones(const Instance& instance, std::vector<MeasuredRoute>& routes,
                           int point) {
  const std::vector<bool> isVisited = visitedPoints(instance, routes);
  const std::vector<int> before = stonesAt(instance, isVisited, point, true);
  const std::vector<int> behind = stonesAt(instance, isVisited, point, false);
  MeasuredRoute* taker = nullptr;
  RoutePlace cheapest;
  Route stops;
  for (MeasuredRoute& route : routes) {
    const Schedule& schedule = route.schedule();
    for (int after = 0; after <= route.visits() && schedule.fits(); ++after) {
      const std::pair<StopTimes, int> way = soonestAt(instance, schedule[after], point, before);
      if (way.first.obstacle != Obstacle::None) continue;
      const auto offer = [&](const StopTimes& last, int stone) {
        const Fit fit = schedule.joining(last, after + 1);
        if (!fit || fit.length - schedule.length() >= cheapest.detour) return;
        taker = &route;
        cheapest = {after, fit.length - schedule.length()};
        stops = {way.second, point, stone};
      };
      offer(way.first, -1);
      for (const int stone : behind) {
        if (stone != way.second) offer(stopAfter(instance, point, way.first.leave, stone), stone);
      }
    }
  }
  for (const int stop : stops) {
    if (stop >= 0) taker->insert(cheapest.after++, stop);
  }
  return taker != nullptr;
}

}  // namespace toplab
