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
  for (int from = depot; !open.empty() && instance.fits(lengths[from]); std::erase(open, from)) {
    int nearest = open.front();
    for (const int point : open) {
      lengths[point] = std::min(lengths[point], lengths[from] + instance.cost(from, point));
      if (lengths[point] < lengths[nearest]) nearest = point;
    }
    from = nearest;
  }
  return lengths;
}

}  // namespace

std::vector<int> possiblyVisitable(const Instance& instance) {
  if (instance.metric() == Metric::Euclidean || instance.metric() == Metric::GreatCircle) {
    return instance.reachable();
  }
  const std::vector<double> fromStart = shortestWaysFrom(instance, instance.start());
  const std::vector<double> toEnd = shortestWaysFrom(instance, instance.end());
  std::vector<int> points;
  for (int point = 0; point < instance.size(); ++point) {
    if (!instance.isDepot(point) && instance.fits(fromStart[point] + toEnd[point])) {
      points.push_back(point);
    }
  }
  return points;
}

}  // namespace toplab
