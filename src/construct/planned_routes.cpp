#include "construct/planned_routes.hpp"

#include <algorithm>

#include "construct/stepping_stones.hpp"
#include "model/random.hpp"
#include "model/shortest_ways.hpp"

namespace toplab {
namespace {

// An attempt takes time in the square of the required points, so many get fewer attempts.
constexpr double kMostPlanAttempts = 40;
constexpr double kMostPlanSteps = 2e6;
constexpr int kAttemptsBetweenShuffles = 4;

MeasuredRoute* unusedVehicle(std::vector<MeasuredRoute>& routes) {
  const auto unused = std::ranges::find(routes, 0, &MeasuredRoute::visits);
  return unused == routes.end() ? nullptr : &*unused;
}

// Nothing unless it fits and its points are all unvisited.
Route freeWayThrough(const Instance& instance, const std::vector<bool>& isVisited, int point) {
  Route way = instance.ways().routeThrough(point);
  const bool isTaken = std::ranges::any_of(way, [&](int stop) { return isVisited[stop]; });
  return isTaken || !Schedule(instance, way).fits() ? Route() : way;
}

// The points with the least time to spare come first.
std::vector<int> requiredByUrgency(const Instance& instance) {
  std::vector<int> points = instance.required();
  std::erase_if(points, [&](int point) { return !instance.isReachable(point); });
  const auto timeToSpare = [&](int point) {
    const Window& window = instance.window(point);
    return std::min(window.close, instance.ways().latestLeave(point) - instance.duration(point)) -
           std::max(window.open, instance.ways().earliestArrival(point));
  };
  std::stable_sort(points.begin(), points.end(),
                   [&](int a, int b) { return timeToSpare(a) < timeToSpare(b); });
  return points;
}

// Returns the number of points that found no place, and moves them to the front for the next try.
int placeInOrder(const Instance& instance, std::vector<MeasuredRoute>& routes,
                 std::vector<int>& order) {
  int missed = 0;
  for (auto point = order.begin(); point != order.end(); ++point) {
    const bool isOnAWay = std::ranges::any_of(routes, [&](const MeasuredRoute& route) {
      return route.positionOf(*point) <= route.visits();
    });
    if (isOnAWay || placeSomewhere(instance, routes, *point)) continue;
    std::rotate(order.begin() + missed++, point, point + 1);
  }
  return missed;
}

std::vector<MeasuredRoute> routesThroughRequired(const Instance& instance) {
  std::vector<int> order = requiredByUrgency(instance);
  const auto count = static_cast<double>(order.size());
  const double attempts = std::clamp(kMostPlanSteps / (1 + count * count), 1.0, kMostPlanAttempts);
  Random shuffles(0);
  std::vector<MeasuredRoute> best;
  int fewestMissed = instance.size();
  for (int attempt = 1; attempt <= attempts && fewestMissed > 0; ++attempt) {
    std::vector<MeasuredRoute> routes = measureRoutes(instance, {});
    if (const int missed = placeInOrder(instance, routes, order); missed < fewestMissed) {
      fewestMissed = missed;
      best = std::move(routes);
    }
    if (attempt % kAttemptsBetweenShuffles == 0) shuffles.shuffle(order);
  }
  return best;
}

}  // namespace

Routes plannedRoutes(const Instance& instance) {
  if (!instance.hasRules()) return {};
  std::vector<MeasuredRoute> routes = routesThroughRequired(instance);
  const Schedule unused(instance, {});
  const auto fitsAlone = [&](int point) { return static_cast<bool>(unused.appending(point)); };
  if (std::ranges::none_of(instance.reachable(), fitsAlone)) {
    while (!sendByShortestWay(instance, routes).empty()) {
    }
  }
  Routes plan = plainRoutes(routes);
  std::erase(plan, Route());
  return plan;
}

bool placeSomewhere(const Instance& instance, std::vector<MeasuredRoute>& routes, int point) {
  MeasuredRoute* taker = nullptr;
  RoutePlace cheapest;
  for (MeasuredRoute& route : routes) {
    const RoutePlace place = route.cheapestFit(point);
    if (place.detour < cheapest.detour) std::tie(taker, cheapest) = std::pair(&route, place);
  }
  if (taker) {
    taker->insert(cheapest.after, point);
    return true;
  }
  if (instance.rules().missingLegs && placeBySteppingStones(instance, routes, point)) return true;
  taker = unusedVehicle(routes);
  if (!taker) return false;
  *taker = {instance, freeWayThrough(instance, visitedPoints(instance, routes), point)};
  return taker->visits() > 0;
}

Route sendByShortestWay(const Instance& instance, std::vector<MeasuredRoute>& routes) {
  MeasuredRoute* unused = unusedVehicle(routes);
  if (!unused) return {};
  const std::vector<bool> isVisited = visitedPoints(instance, routes);
  Route best;
  double topScore = 0;
  for (const int point : instance.reachable()) {
    if (isVisited[point] || instance.score(point) <= topScore) continue;
    Route way = freeWayThrough(instance, isVisited, point);
    if (way.empty()) continue;
    best = std::move(way);
    topScore = instance.score(point);
  }
  *unused = {instance, best};
  return best;
}

}  // namespace toplab
