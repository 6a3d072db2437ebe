#pragma once

#include <algorithm>

#include "model/instance.hpp"
#include "model/solution.hpp"

/// When a route is where, and whether a change to it fits. Times count from the start of the route,
/// in the budget's unit. A missing leg is flagged and takes no time, so that all times are finite.
namespace toplab {

/// The first rule that stands in the way of a stop, a route or a change.
enum class Obstacle {
  None,
  Excluded,
  MissingLeg,
  Closed,     ///< The visit would start after its point has closed.
  LaterStop,  ///< A change would make a later visit of the route late.
  Budget,
};

struct StopTimes {
  int point = 0;
  double arrival = 0;
  double start = 0;  ///< Of the visit, after any wait.
  double leave = 0;
  double slack = HUGE_VAL;  ///< From the visit's start until the point closes, if it ever does.
  double left = 0;          ///< Of the budget, on leaving.
  Obstacle obstacle = Obstacle::None;  ///< Never the budget, which concerns the whole route.

  double wait() const { return start - arrival; }
};

/// The stop at `point` of a vehicle that leaves `from` at `time`.
inline StopTimes stopAfter(const Instance& instance, int from, double time, int point) {
  const double trip = instance.travel(from, point);
  const Window& window = instance.window(point);
  StopTimes stop{.point = point, .arrival = trip == HUGE_VAL ? time : time + trip};
  stop.start = std::max(stop.arrival, window.open);
  stop.leave = stop.start + instance.duration(point);
  stop.slack = window.close - stop.start;
  stop.left = instance.tmax() - stop.leave;
  if (stop.start > window.limit) stop.obstacle = Obstacle::Closed;
  if (trip == HUGE_VAL) stop.obstacle = Obstacle::MissingLeg;
  if (instance.isExcluded(point)) stop.obstacle = Obstacle::Excluded;
  return stop;
}

/// When a vehicle that sets out at `time` on a trip to `point` is done there, or infinity if that
/// is too late for the point or the budget. It sums as the validator does, to the last bit, for
/// proofs.
inline double doneInTimeAt(const Instance& instance, double time, double trip, int point) {
  const Window& window = instance.window(point);
  const double visit = instance.duration(point);
  const double done = time + trip < window.open ? window.open + visit : time + (trip + visit);
  return time + trip <= window.limit && instance.fits(done) ? done : HUGE_VAL;
}

/// False only when this much travel and visiting is too much for all the vehicles together. The
/// margin covers sums that are taken in another order.
inline bool couldBeShared(const Instance& instance, double work) {
  return instance.fits(work * (1 - 1e-10) / instance.vehicles());
}

/// What a change would make of a route. It converts to true when the route would keep every rule.
struct Fit {
  Obstacle obstacle = Obstacle::None;
  double length = 0;  ///< Of the whole route, with its waiting.
  StopTimes stop;     ///< At the point that the change leads to.

  explicit operator bool() const { return obstacle == Obstacle::None; }
};

/// Stop 0 is the start, stops 1 to visits() are the route's points, and the last stop is the end.
/// Where routes end anywhere, the end is reached on leaving the last point.
class Schedule {
 public:
  /// The route need not fit. The instance must outlive this.
  Schedule(const Instance& instance, const Route& route);

  int visits() const { return static_cast<int>(stops_.size()) - 2; }
  const StopTimes& operator[](int position) const { return stops_[position]; }
  /// With waiting. 0 for an unused vehicle.
  double length() const { return stops_.back().arrival; }
  /// Of the budget; negative when the route is over it.
  double left() const { return stops_.back().left; }
  /// The first stop that has an obstacle, or one past the end.
  int firstFault() const { return firstFault_; }
  Obstacle obstacle() const;
  bool fits() const { return obstacle() == Obstacle::None; }

  /// The changes below are priced in constant time.
  Fit inserting(int after, int point) const { return replacing(after, point, after + 1); }
  Fit appending(int point) const { return inserting(visits(), point); }
  /// Goes through `point` in place of the stops between `first` and `last`.
  Fit replacing(int first, int point, int last) const;
  /// Leaves out the stops between `first` and `last`. Where legs are missing, that may not fit.
  Fit skipping(int first, int last) const;
  /// Goes on from any stop, of this route or not, with this route's stops from `position` on.
  Fit joining(const StopTimes& from, int position) const;

 private:
  // A vehicle that gets to a stop at time t ends the route at max(t + busy, earliestEnd).
  struct Onward {
    double busy = 0;
    double earliestEnd = 0;
    double latestArrival = HUGE_VAL;     // For this visit and all later ones to be in time.
    Obstacle obstacle = Obstacle::None;  // One that no earlier arrival would remove.
  };

  Fit afterKeeping(int first, Fit fit) const;

  const Instance* instance_;
  std::vector<StopTimes> stops_;
  std::vector<Onward> onward_;
  int firstFault_ = 0;
};

}  // namespace toplab
