#include "search/optimise.hpp"

#include <algorithm>

#include "model/validator.hpp"
#include "search/auto/network.hpp"
#include "search/auto/search.hpp"
#include "search/exact.hpp"
#include "search/shortcuts.hpp"

namespace toplab {
namespace {

// Up to here `exact` takes about a millisecond.
constexpr size_t kMostPointsForInstantProof = 12;

// Looking for ways through other points takes time in the square of the size. Under rules the
// instance has done it.
std::vector<int> pointsToSearch(const Instance& instance) {
  const bool isAffordable =
      instance.size() <= annealing::kMostTabulatedNodes || instance.metric() == Metric::Matrix;
  return isAffordable && !instance.hasRules() ? ShortestWays(instance).visitable()
                                              : instance.reachable();
}

bool visitsAllThatCount(const Instance& instance, const Routes& routes,
                        const std::vector<int>& points) {
  std::vector<bool> isVisited(instance.size());
  for (const Route& route : routes) {
    for (const int point : route) isVisited[point] = true;
  }
  return std::ranges::all_of(points, [&](int point) {
    return isVisited[point] || (instance.score(point) == 0 && !instance.point(point).required);
  });
}

bool leavesNothing(const Instance& instance, const Routes& routes) {
  if (!visitsAllThatCount(instance, routes, instance.reachable())) return false;
  const int customers = instance.size() - (instance.start() == instance.end() ? 1 : 2);
  return std::ssize(instance.reachable()) == customers ||
         visitsAllThatCount(instance, routes, ShortestWays(instance).visitable());
}

}  // namespace

SearchResult optimise(const Instance& instance, const Routes& start, Random random,
                      const SearchControl& control) {
  return optimiseInShift(instance, start, random, control, nullptr);
}

SearchResult optimiseInShift(const Instance& instance, const Routes& start, Random random,
                             const SearchControl& control, annealing::Shift* shift) {
  Solution best = certify(instance, start, "The start");
  SearchResult result;
  std::vector<int> points = pointsToSearch(instance);
  if (points.size() <= kMostPointsForInstantProof) {
    result = solveExactly(instance);
    Solution exact = certify(instance, result.routes, "exact");
    if (exact.betterThan(best)) control.onImprovement((best = std::move(exact)).routes);
  } else if (!visitsAllThatCount(instance, {}, points)) {
    result =
        annealing::search(instance, std::move(points), std::move(best), random, control, shift);
    best = certify(instance, result.routes, "auto");
  }
  result.isOptimal = best.valid() && (result.isOptimal || leavesNothing(instance, best.routes));
  result.routes = std::move(best.routes);
  return result;
}

}  // namespace toplab
