#pragma once

#include "bound/record.hpp"
#include "model/shortest_ways.hpp"

namespace toplab::bound {

/// When a vehicle can be done at a stop.
struct Span {
  double earliest = 0, latest = 0;
};

struct Stop {
  int point = 0;
  double worth = 0;
  double duration = 0;
  Span done;
  bool isRequired = false;
};

/// The instance as the bounds see it: the points that can be visited, renumbered as stops, with
/// limits that are a little too wide, so that no rounding shuts out a valid route. The budget is
/// scaled to be between 64 and 128.
class Legs {
 public:
  Legs(const Instance& instance, const ShortestWays& ways, const Record& record);

  int size() const { return static_cast<int>(stops_.size()); }
  /// The start where a leg begins, and the end where one ends.
  int depot() const { return size(); }
  const Stop& operator[](int stop) const { return stops_[stop]; }
  int vehicles() const { return vehicles_; }
  double budget() const { return budget_; }
  /// Whether trips between stops take the same time both ways.
  bool isSymmetric() const { return isSymmetric_; }

  /// Infinite where no valid route has this leg.
  double trip(int from, int to) const { return trips_[from * (size() + 1) + to]; }
  /// With the visit at its end.
  double step(int from, int to) const {
    return trip(from, to) + (to == depot() ? 0 : stops_[to].duration);
  }

  /// Whether a leg between stops is among the shortest few from the one or to the other.
  bool isNear(int from, int to) const {
    return trip(from, to) <= std::max(nearFrom_[from], nearTo_[to]);
  }

  Route pointsOf(const std::vector<int>& stops) const;
  /// The record's routes that have stops.
  std::vector<std::vector<int>> stopsOfBest(const Record& record) const;

 private:
  void measureNearness();

  std::vector<Stop> stops_;
  std::vector<double> trips_;
  std::vector<double> nearFrom_, nearTo_;
  int vehicles_;
  double budget_ = 0;
  bool isSymmetric_;
};

}  // namespace toplab::bound
