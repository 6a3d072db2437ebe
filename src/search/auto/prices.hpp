#pragma once

#include "search/auto/tours.hpp"

namespace toplab::annealing {

/// What length costs, in score. With these the search can weigh a point against its detour, and
/// pass through solutions that are over the budget.
struct Prices {
  double length = 0;
  double excess = 0;  ///< Paid on top, for length over the budget.

  double valueOf(const Totals& totals) const {
    return totals.score - length * totals.length - excess * totals.excess;
  }
};

}  // namespace toplab::annealing
