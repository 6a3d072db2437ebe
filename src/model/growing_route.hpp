#pragma once

#include <optional>

#include "model/schedule.hpp"

namespace toplab {

/// A route that is built stop by stop, and knows in constant time what can come next. Under rules
/// it may have planned stops, and a point then fits only if those that are left still do.
class GrowingRoute {
 public:
  /// The instance must outlive this.
  explicit GrowingRoute(const Instance& problem);

  const Instance& instance;
  /// For the start and the reachable points. Where the leg is missing it is that of the shortest
  /// way, and 0 for the start, so it is always finite.
  const std::vector<double> costToEnd;
  Route points;
  double length = 0;  ///< From the start to the last point, with waiting.

  int last() const { return points.empty() ? instance.start() : points.back(); }
  /// The stop that the route must still make, or -1.
  int nextPlanned() const {
    return planned_ && next_ <= planned_->visits() ? (*planned_)[next_].point : -1;
  }

  /// Through the point and the planned stops to the end.
  double lengthWith(int point) const {
    if (planned_) return fitOf(point).length;
    return length + instance.cost(last(), point) + costToEnd[point];
  }
  Obstacle obstacleTo(int point) const {
    if (planned_) return fitOf(point).obstacle;
    return instance.fits(lengthWith(point)) ? Obstacle::None : Obstacle::Budget;
  }
  bool fits(int point) const { return obstacleTo(point) == Obstacle::None; }
  /// How long the vehicle would wait there, were it to go there next.
  double waitAt(int point) const { return planned_ ? timesAt(point).wait() : 0; }
  /// From the start of that visit until the point closes, or until the budget ends if that is
  /// sooner. It is always finite.
  double slackAt(int point) const;

  /// Calls `visit(point, step, fits)` for each, faster than asking one by one. The step is the cost
  /// to the point without any wait, and is infinite where the leg is missing.
  void tryEach(const std::vector<int>& candidates, const auto& visit) const {
    const int from = last();
    if (planned_) {
      for (const int point : candidates) visit(point, instance.cost(from, point), fits(point));
      return;
    }
    const double soFar = length;
    for (const int point : candidates) {
      const double step = instance.cost(from, point);
      visit(point, step, instance.fits(soFar + step + costToEnd[point]));
    }
  }

  void append(int point);
  /// Measures the step once, where asking and then appending would do so twice.
  bool appendIfItFits(int point);
  /// Empties the route. Only one under rules can have planned stops.
  void restart(const Route& planned = {});

 private:
  StopTimes timesAt(int point) const { return stopAfter(instance, at_.point, at_.leave, point); }
  Fit fitOf(int point) const;

  std::optional<Schedule> planned_;  // Under rules, even when no stop is planned.
  int next_ = 1;
  StopTimes at_;
};

}  // namespace toplab
