#pragma once

#include <optional>

#include "model/schedule.hpp"

namespace toplab {

/// A place for a point between the stops `after` and `after + 1`, and the length that it adds.
struct RoutePlace {
  int after = 0;
  double detour = HUGE_VAL;
};

/// A route that knows its length up to every stop, so that a change is priced in constant time.
/// Stop 0 is the start, stops 1 to visits() are its points, and the last stop is the end.
/// Lengths and detours leave waiting out, since less travel is what makes room. Under rules a
/// Schedule decides what fits. Price no change to a route that has a missing leg.
class MeasuredRoute {
 public:
  MeasuredRoute(const Instance& instance, const Route& route);

  Route points() const { return {stops_.begin() + 1, stops_.end() - 1}; }
  int visits() const { return static_cast<int>(stops_.size()) - 2; }
  int stop(int position) const { return stops_[position]; }
  /// The first stop at which the route is at this point.
  int positionOf(int point) const;

  /// 0 for an unused vehicle.
  double length() const { return lengths_.back(); }
  double lengthBetween(int first, int last) const { return lengths_[last] - lengths_[first]; }

  /// The length added by going through `point` in place of the stops between `first` and `last`.
  double detour(int first, int point, int last) const {
    return instance_->cost(stops_[first], point) + instance_->cost(point, stops_[last]) -
           lengthBetween(first, last);
  }
  /// The length saved by leaving a stop out. It can be negative where distances are rounded.
  double saving(int position) const {
    if (visits() == 1) return length();
    return lengthBetween(position - 1, position + 1) -
           instance_->cost(stops_[position - 1], stops_[position + 1]);
  }
  /// Whether or not the point fits there. A tie goes to the earlier place.
  RoutePlace cheapestPlace(int point) const { return cheapestPlace(point, 0, visits() + 1); }
  /// The same between two stops.
  RoutePlace cheapestPlace(int point, int first, int last) const;

  /// The cheapest place that fits under all rules. Its detour is infinite when there is none.
  RoutePlace cheapestFit(int point) const;

  bool fits() const { return schedule_ ? schedule_->fits() : hasRoomFor(0); }
  /// Whether the budget allows this much more. Without rules, a change needs no more to fit.
  bool hasRoomFor(double added) const { return canGrowTo(length() + added); }
  bool canGrowTo(double newLength) const { return instance_->fits(newLength); }
  /// Only under rules.
  const Schedule& schedule() const { return *schedule_; }
  /// The times of a visit to `point` behind the stop `after`.
  StopTimes timesAfter(int after, int point) const;

  void insert(int after, int point);
  void erase(int position);

 private:
  void measureFrom(int position);

  const Instance* instance_;
  std::vector<int> stops_;
  std::vector<double> lengths_;
  std::optional<Schedule> schedule_;
};

/// One for each of the routes, and at least one for each vehicle.
std::vector<MeasuredRoute> measureRoutes(const Instance& instance, const Routes& routes);
/// By point.
std::vector<bool> visitedPoints(const Instance& instance, const std::vector<MeasuredRoute>& routes);
Routes plainRoutes(const std::vector<MeasuredRoute>& routes);

}  // namespace toplab
