#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <utility>

#include "model/schedule.hpp"

/// The dynamic programmes of the exact method.
namespace toplab::exact {

/// Bit i stands for the i-th of the points that take part.
using PointSet = std::uint32_t;

/// The shortest single route through each set of points (Held and Karp). Lengths are summed in the
/// validator's order, so the two agree to the last bit on what fits. With windows it is enough
/// to know the earliest time at which each path can end, since to arrive later never helps.
class SetTours {
 public:
  SetTours(const Instance& instance, const std::vector<int>& points)
      : instance_(instance), points_(points), lengths_(size_t{1} << points.size(), HUGE_VAL) {
    for (const int to : points) {
      for (const int from : points) {
        trips_.push_back(instance.travel(from, to));
        steps_.push_back(trips_.back() + instance.duration(to));
      }
    }
    paths_.resize(points.size() * lengths_.size() / 2);
    lengths_[0] = 0;
    for (PointSet set = 1; set < lengths_.size(); ++set) {
      for (PointSet rest = set; rest != 0; rest &= rest - 1) {
        const int last = std::countr_zero(rest);
        paths_[slot(set, last)] = shortestArrival(set, last).first;
      }
      lengths_[set] = doneInTimeAt(instance, shortestFinish(set).first, 0, instance.end());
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

  // The least length of a path through the set up to leaving `last`, and the point before that.
  std::pair<double, int> shortestArrival(PointSet set, int last) const {
    const int point = points_[last];
    if (std::has_single_bit(set)) {
      return {doneInTimeAt(instance_, 0, instance_.travel(instance_.start(), point), point), 0};
    }
    const PointSet before = set ^ (1U << last);
    const double* legs = &(instance_.hasWindows() ? trips_ : steps_)[last * points_.size()];
    const auto [length, from] = shortestPath(before, [&](int other) { return legs[other]; });
    if (!instance_.hasWindows() || length == HUGE_VAL) return {length, from};
    return {doneInTimeAt(instance_, paths_[slot(before, from)], legs[from], point), from};
  }

  std::pair<double, int> shortestFinish(PointSet set) const {
    return shortestPath(set,
                        [&](int last) { return instance_.travel(points_[last], instance_.end()); });
  }

  const Instance& instance_;
  const std::vector<int>& points_;
  std::vector<double> trips_;
  std::vector<double> steps_;  // With the visit.
  std::vector<double> paths_;
  std::vector<double> lengths_;
};

/// The shortest way to share each set of points among the vehicles. Each vehicle takes the lowest
/// point that is left, so vehicle v sees only sets without the v lowest points: its table is 2^v
/// times smaller, and all of them together cost less than 3^n steps.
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

}  // namespace toplab::exact
