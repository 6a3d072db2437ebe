#pragma once

#include "search/auto/tours.hpp"

namespace toplab::annealing {

/// What length costs, in score. With these the search can weigh a point against its detour, and
/// pass through solutions that are over the budget.
struct Prices {
  double length = 0;
  double excess = 0;   ///< Paid on top, for length over the budget or for lateness.
  double missing = 0;  ///< For each required customer that is left out, beyond those excused.
  int excused = 0;
  double waiting = 0;

  /// Without the waiting, which a plan does not know.
  double valueOf(const Totals& totals) const {
    return totals.score - length * totals.length - excess * totals.excess -
           missing * std::max(0, totals.missing - excused);
  }
  double fullValueOf(const Totals& totals) const {
    return valueOf(totals) - waiting * totals.waiting;
  }
};

}  // namespace toplab::annealing
