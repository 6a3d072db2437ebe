#pragma once

#include "model/instance.hpp"
#include "model/solution.hpp"

namespace toplab {

/// The quickest ways between the depots and each point that keep the rules. With rounded or listed
/// distances, a way through other points can beat the direct trip, and a proof must allow for that.
class ShortestWays {
 public:
  ShortestWays() = default;
  /// Takes quadratic time where there can be shortcuts, unless told to go by direct trips alone.
  explicit ShortestWays(const Instance& instance, bool seeksShortcuts = true);

  /// Infinite where no way leads. Without rules, a time beyond the budget may be overstated.
  double earliestArrival(int point) const { return outward_.times[point]; }
  /// From which the end is still reached within the budget. Minus infinity where no way leads.
  double latestLeave(int point) const { return -homeward_.times[point]; }
  /// Every point that a valid route could visit, in file order. It may hold others: the way to a
  /// point and the way on from it can need the same third point.
  const std::vector<int>& visitable() const { return visitable_; }
  /// The way to a visitable point and on to the end, or nothing if it would repeat a point.
  Route routeThrough(int point) const;

  static auto fields(auto& w) { return std::tie(w.outward_, w.homeward_, w.visitable_); }

 private:
  struct Tree {
    std::vector<double> times;
    std::vector<int> parents;  // -1 next to the depot.

    static auto fields(auto& t) { return std::tie(t.times, t.parents); }
  };

  static Tree grow(const Instance& instance, bool isOutward, bool seeksShortcuts);

  Tree outward_;
  Tree homeward_;  // Backwards from the end, in negated times.
  std::vector<int> visitable_;
};

/// Whether distances can break the triangle inequality. Those that are rounded up cannot.
bool canHaveShortcuts(Metric metric);

/// Whether shortcuts can exist and are worth their quadratic time outside a proof. With listed
/// distances they always are; the slight ones of rounded distances, up to 3,000 points.
bool areShortcutsWorthSeeking(const Instance& instance);

}  // namespace toplab
