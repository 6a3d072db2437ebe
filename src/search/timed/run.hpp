#pragma once

#include "search/auto/lanes.hpp"
#include "search/auto/network.hpp"

namespace toplab::annealing {

/// Consecutive stops of a route, summed up so that their times follow from the arrival at the first
/// in constant time. A vehicle that is late pays for it and goes on as if it had come just in time,
/// so that one delay is counted once.
struct Run {
  double finish = 0;    ///< The earliest time at the last stop.
  double latest = 0;    ///< To arrive at the first stop after this adds lateness.
  double length = 0;    ///< Of the legs between the stops.
  double lateness = 0;  ///< What no early arrival avoids.

  static Run of(const Hours& stop) { return {stop.open, stop.close}; }

  void extend(double leg, const Hours& stop) {
    const double start = later(finish + leg, stop.open);
    finish = earlier(start, stop.close);
    length += leg;
    lateness += start - finish;
    latest = earlier(latest, stop.close + lateness - length);
  }

  double latenessFrom(double arrival) const { return lateness + positivePart(arrival - latest); }
  double finishFrom(double arrival) const {
    return later(finish, earlier(arrival, latest) + (length - lateness));
  }
  /// The latest arrival that adds no lateness, here or to stops that need us done by `deadline`.
  double latestFor(double deadline) const {
    return earlier(latest, later(deadline, finish) - (length - lateness));
  }
};

}  // namespace toplab::annealing
