#include "search/exact.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <utility>

#include "model/error.hpp"
#include "model/shortest_ways.hpp"
#include "search/exact_tables.hpp"

namespace toplab {
namespace {

using exact::PointSet;

PointSet requiredAmong(const Instance& instance, const std::vector<int>& points) {
  PointSet required = 0;
  for (size_t bit = 0; bit < points.size(); ++bit) {
    if (instance.point(points[bit]).required) required |= 1U << bit;
  }
  return required;
}

// In the order of Solution::betterThan.
PointSet bestSetToVisit(const Instance& instance, const std::vector<int>& points,
                        exact::SetSplits& splits) {
  const PointSet required = requiredAmong(instance, points);
  PointSet best = 0;
  int mostServed = 0;
  double bestScore = instance.baseScore(), bestLength = 0;
  for (PointSet set = (1U << points.size()) - 1; set != 0; --set) {
    const int served = required == 0 ? 0 : std::popcount(set & required);
    if (served < mostServed) continue;
    double score = instance.baseScore();
    for (PointSet rest = set; rest != 0; rest &= rest - 1) {
      score += instance.score(points[std::countr_zero(rest)]);
    }
    if (served == mostServed && score < bestScore) continue;
    const double length = splits.split(set, 0).first;
    if (length < (served > mostServed || score > bestScore ? HUGE_VAL : bestLength)) {
      std::tie(best, mostServed, bestScore, bestLength) = std::tuple(set, served, score, length);
    }
  }
  return best;
}

// The fewest required points that no routes serve together. There must be some.
std::vector<int> smallestConflict(const Instance& instance, const std::vector<int>& points,
                                  exact::SetSplits& splits) {
  for (const int point : instance.required()) {
    if (!std::ranges::binary_search(points, point)) return {point};
  }
  const PointSet required = requiredAmong(instance, points);
  std::vector<bool> isServable(size_t{1} << points.size());
  PointSet smallest = required;
  // Other points can be the way to a required one, so every set counts, and a set of required
  // points is settled only after all that contain it.
  for (PointSet set = (1U << points.size()) - 1; set != 0; --set) {
    const PointSet own = set & required;
    if (!isServable[own] && splits.split(set, 0).first < HUGE_VAL) isServable[own] = true;
    if (set != own) continue;
    if (!isServable[set] && std::popcount(set) <= std::popcount(smallest)) smallest = set;
    for (PointSet rest = set; rest != 0 && isServable[set]; rest &= rest - 1) {
      isServable[set ^ (1U << std::countr_zero(rest))] = true;
    }
  }
  std::vector<int> conflict;
  for (; smallest != 0; smallest &= smallest - 1)
    conflict.push_back(points[std::countr_zero(smallest)]);
  return conflict;
}

}  // namespace

std::string whyTooLargeForExact(const Instance& instance) {
  if (instance.reachable().size() <= kMaxExactPoints) return "";
  return fmt::format(
      "The exact method takes at most {} reachable points, and this instance has {}. Lower the "
      "budget, or use the automatic method.",
      kMaxExactPoints, instance.reachable().size());
}

void requireSmallEnoughForExact(const Instance& instance) {
  if (const std::string reason = whyTooLargeForExact(instance); !reason.empty()) {
    throw InputError(reason);
  }
}

SearchResult solveExactly(const Instance& instance) {
  requireSmallEnoughForExact(instance);
  std::vector<int> points = ShortestWays(instance).visitable();
  SearchResult result{.routes = Routes(instance.vehicles()),
                      .isOptimal = points.size() <= kMaxExactPoints};
  if (!result.isOptimal) points = instance.reachable();
  result.iterations = 1U << points.size();

  const exact::SetTours tours(instance, points);
  exact::SetSplits splits(tours.lengths(), std::min(instance.vehicles(), kMaxExactPoints));
  PointSet left = bestSetToVisit(instance, points, splits);
  const int served = std::popcount(left & requiredAmong(instance, points));
  if (served < std::ssize(instance.required()) && std::exchange(result.isOptimal, false)) {
    result.conflict = smallestConflict(instance, points, splits);
  }
  for (int vehicle = 0; left != 0; ++vehicle) {
    const PointSet taken = splits.split(left, vehicle).second;
    result.routes[vehicle] = tours.routeThrough(taken);
    left ^= taken;
  }
  return result;
}

}  // namespace toplab
