#pragma once

#include <algorithm>
#include <optional>

#include "construct/method.hpp"
#include "construct/trace.hpp"
#include "model/instance.hpp"
#include "model/random.hpp"
#include "model/regions.hpp"

namespace toplab {

inline std::vector<double> costsToEnd(const Instance& instance) {
  std::vector<double> costs(instance.size());
  for (const int point : instance.reachable()) costs[point] = instance.cost(point, instance.end());
  return costs;
}

/// What a heuristic sees when it chooses the next point of a route.
struct OpenRoute {
  const Instance& instance;
  const Method& method;
  Random& random;
  /// In file order, which settles ties.
  std::vector<int> unvisited = instance.reachable();
  std::vector<double> costToEnd = costsToEnd(instance);
  Route points;
  double length = 0;  ///< From the start to the last point.

  /// Working lists, kept between steps to spare allocations and for the trace.
  std::vector<int> fitting;
  std::vector<Candidate> candidates;
  std::vector<Candidate> restricted;
  std::optional<NearbyPoints> nearby;  ///< Made when a rule first asks for it.

  int last() const { return points.empty() ? instance.start() : points.back(); }

  double lengthWith(int point) const {
    return length + instance.cost(last(), point) + costToEnd[point];
  }
  bool fits(int point) const { return instance.fits(lengthWith(point)); }

  const std::vector<int>& pointsThatFit() {
    fitting.clear();
    for (const int point : unvisited) {
      if (fits(point)) fitting.push_back(point);
    }
    return fitting;
  }

  NearbyPoints& unvisitedByPlace() {
    return nearby ? *nearby : nearby.emplace(instance, unvisited);
  }

  void append(int point) {
    length += instance.cost(last(), point);
    points.push_back(point);
    unvisited.erase(std::lower_bound(unvisited.begin(), unvisited.end(), point));
    if (nearby) nearby->remove(point);
  }
};

}  // namespace toplab
