#include "search/shortcuts.hpp"

#include <algorithm>

namespace toplab {
namespace {

// Dijkstra's algorithm. It stops at the budget, so lengths beyond that may be too long.
std::vector<double> shortestWaysFrom(const Instance& instance, int depot) {
  std::vector<double> lengths(instance.size(), HUGE_VAL);
  std::vector<int> open;
  for (int point = 0; point < instance.size(); ++point) {
    if (!instance.isDepot(point)) open.push_back(point);
  }
  lengths[depot] = 0;
  const bool hasNoShortcuts =
      instance.metric() == Metric::Euclidean || instance.metric() == Metric::GreatCircle;
  for (int from = depot; !open.empty() && instance.fits(lengths[from]); std::erase(open, from)) {
    int nearest = open.front();
    for (const int point : open) {
      lengths[point] = std::min(lengths[point], lengths[from] + instance.cost(from, point));
      if (lengths[point] < lengths[nearest]) nearest = point;
    }
    if (hasNoShortcuts) break;
    from = nearest;
  }
  return lengths;
}

}  // namespace

ShortestWays::ShortestWays(const Instance& instance)
    : fromStart_(shortestWaysFrom(instance, instance.start())),
      toEnd_(shortestWaysFrom(instance, instance.end())) {
  for (int point = 0; point < instance.size(); ++point) {
    if (!instance.isDepot(point) && instance.fits(fromStart_[point] + toEnd_[point])) {
      visitable_.push_back(point);
    }
  }
}

WithinReach withinReach(const Instance& instance) {
  constexpr int kMostRoundedPoints = 3'000;
  // Distances that are rounded up obey the triangle inequality.
  const bool hasShortcuts =
      instance.metric() == Metric::Matrix ||
      (instance.metric() == Metric::RoundedEuclidean && instance.size() <= kMostRoundedPoints);
  if (!hasShortcuts)
    return {static_cast<int>(instance.reachable().size()), instance.reachableScore()};
  const ShortestWays ways(instance);
  WithinReach reach{static_cast<int>(ways.visitable().size()), instance.baseScore()};
  for (const int point : ways.visitable()) reach.score += instance.score(point);
  return reach;
}

}  // namespace toplab
