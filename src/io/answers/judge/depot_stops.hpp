#pragma once

#include <span>

#include "io/answers/judge/join_routes.hpp"

namespace toplab {

/// Tells the depots among stops that count from 0. Where the start and the end are two points at
/// one place, either stands for both.
class DepotStops {
 public:
  explicit DepotStops(const Instance& instance);

  bool isStart(int stop) const { return stop == start_ || standsForBoth(stop); }
  bool isEnd(int stop) const { return stop == end_ || standsForBoth(stop); }
  bool leaves(std::span<const int> stops) const { return !stops.empty() && isStart(stops[0]); }
  bool arrives(std::span<const int> stops) const { return stops.size() > 1 && isEnd(stops.back()); }
  bool isComplete(std::span<const int> stops) const { return leaves(stops) && arrives(stops); }
  /// Whether the stops have the look of a route, which need not return if it may end anywhere.
  bool couldBeRoute(std::span<const int> stops) const {
    return endsAnywhere_ ? leaves(stops) && stops.size() > 1 : isComplete(stops);
  }
  bool areOnePlace() const { return areOnePlace_; }

  /// Counts the depots that the routes list, and adds those that all of them leave out.
  void complete(JoinedRoutes& joined, bool isOmissionUsual) const;

 private:
  bool standsForBoth(int stop) const {
    return stop == kDepotByWord || (areOnePlace_ && (stop == start_ || stop == end_));
  }

  int start_;
  int end_;
  bool endsAnywhere_;
  bool areOnePlace_ = true;
};

}  // namespace toplab
