#include "search/exact.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <utility>

#include "model/error.hpp"
#include "search/shortcuts.hpp"

namespace toplab {
namespace {

// Bit i stands for the i-th of the points that take part.
using PointSet = std::uint32_t;

// The shortest single route through each set of points (Held and Karp). Lengths are summed in the
// validator's order, so the two agree to the last bit on what fits.
class SetTours {
 public:
  SetTours(const Instance& instance, const std::vector<int>& points)
      : instance_(instance), points_(points), lengths_(size_t{1} << points.size(), HUGE_VAL) {
    for (const int to : points) {
      for (const int from : points) steps_.push_back(step(from, to));
    }
    paths_.resize(points.size() * lengths_.size() / 2);
    lengths_[0] = 0;
    for (PointSet set = 1; set < lengths_.size(); ++set) {
      for (PointSet rest = set; rest != 0; rest &= rest - 1) {
        const int last = std::countr_zero(rest);
        paths_[slot(set, last)] = shortestArrival(set, last).first;
      }
      const double length = shortestFinish(set).first;
      if (instance.fits(length)) lengths_[set] = length;
    }
  }

  // By set, and infinite where the route does not fit.
  const std::vector<double>& lengths() const { return lengths_; }

  Route routeThrough(PointSet set) const {
    Route route(std::popcount(set));
    int last = shortestFinish(set).second;
    for (auto stop = route.rbegin(); stop != route.rend(); ++stop) {
      *stop = points_[last];
      const int previous = shortestArrival(set, last).second;
      set ^= 1U << std::exchange(last, previous);
    }
    return route;
  }

 private:
  double step(int from, int to) const {
    return instance_.travel(from, to) + instance_.point(to).duration;
  }

  // The last point is always in the set, so leaving its bit out halves the table.
  size_t slot(PointSet set, int last) const {
    const PointSet others = (set >> (last + 1) << last) | (set & ((1U << last) - 1));
    return (static_cast<size_t>(last) << (points_.size() - 1)) + others;
  }

  // The least length of a path through the set plus `onward(its last point)`, and that point.
  std::pair<double, int> shortestPath(PointSet set, const auto& onward) const {
    std::pair best(HUGE_VAL, 0);
    for (PointSet rest = set; rest != 0; rest &= rest - 1) {
      const int last = std::countr_zero(rest);
      const double length = paths_[slot(set, last)] + onward(last);
      if (length < best.first) best = {length, last};
    }
    return best;
  }

  std::pair<double, int> shortestArrival(PointSet set, int last) const {
    if (std::has_single_bit(set)) return {step(instance_.start(), points_[last]), 0};
    const double* steps = &steps_[last * points_.size()];
    return shortestPath(set ^ (1U << last), [&](int from) { return steps[from]; });
  }

  std::pair<double, int> shortestFinish(PointSet set) const {
    return shortestPath(set,
                        [&](int last) { return instance_.travel(points_[last], instance_.end()); });
  }

  const Instance& instance_;
  const std::vector<int>& points_;
  std::vector<double> steps_;
  std::vector<double> paths_;
  std::vector<double> lengths_;
};

// The shortest way to share each set of points among the vehicles. Each vehicle takes the lowest
// point that is left, so vehicle v sees only sets without the v lowest points: its table is 2^v
// times smaller, and all of them together cost less than 3^n steps.
class SetSplits {
 public:
  SetSplits(const std::vector<double>& tours, int vehicles) : tours_(tours), totals_(vehicles) {
    for (int vehicle = 1; vehicle < vehicles; ++vehicle) {
      totals_[vehicle].assign(std::max<size_t>(1, tours.size() >> vehicle), kUnknown);
    }
  }

  // The least total length with the vehicles from this one on, and the set that this one takes.
  std::pair<double, PointSet> split(PointSet set, int vehicle) {
    std::pair best(tours_[set], set);
    if (set == 0 || vehicle + 1 == totals_.size()) return best;
    const PointSet others = set & (set - 1);
    for (PointSet left = others; left != 0; left = (left - 1) & others) {
      const double own = tours_[set ^ left];
      if (own >= best.first) continue;
      double& rest = totals_[vehicle + 1][left >> (vehicle + 1)];
      if (rest == kUnknown) rest = split(left, vehicle + 1).first;
      if (own + rest < best.first) best = {own + rest, set ^ left};
    }
    return best;
  }

 private:
  static constexpr double kUnknown = -1;

  const std::vector<double>& tours_;
  std::vector<std::vector<double>> totals_;
};

PointSet bestSetToVisit(const Instance& instance, const std::vector<int>& points,
                        SetSplits& splits) {
  PointSet best = 0;
  double bestScore = instance.baseScore(), bestLength = 0;
  for (PointSet set = (1U << points.size()) - 1; set != 0; --set) {
    double score = instance.baseScore();
    for (PointSet rest = set; rest != 0; rest &= rest - 1) {
      score += instance.score(points[std::countr_zero(rest)]);
    }
    if (score < bestScore) continue;
    const double length = splits.split(set, 0).first;
    if (length < (score > bestScore ? HUGE_VAL : bestLength)) {
      std::tie(best, bestScore, bestLength) = std::tuple(set, score, length);
    }
  }
  return best;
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

  const SetTours tours(instance, points);
  SetSplits splits(tours.lengths(), std::min(instance.vehicles(), kMaxExactPoints));
  PointSet left = bestSetToVisit(instance, points, splits);
  for (int vehicle = 0; left != 0; ++vehicle) {
    const PointSet taken = splits.split(left, vehicle).second;
    result.routes[vehicle] = tours.routeThrough(taken);
    left ^= taken;
  }
  return result;
}

}  // namespace toplab
