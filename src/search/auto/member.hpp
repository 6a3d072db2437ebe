#pragma once

#include <tuple>

#include "model/limits.hpp"
#include "model/solution.hpp"

namespace toplab::annealing {

/// How good a solution is, in the network's units.
struct Quality {
  /// Equal sums, made in a different order, differ by less than this.
  static constexpr double kMargin = 1e-9;

  double score = -1;
  double length = 0;
  int missing = 0;  ///< Required customers left out.

  /// What any solution within the budget beats.
  static Quality none() { return {.missing = kMaxPoints + 1}; }

  bool beats(const Quality& other) const {
    if (missing != other.missing) return missing < other.missing;
    if (score > other.score + kMargin) return true;
    return score > other.score - kMargin && length < other.length * (1 - kMargin);
  }
};

/// Routes of nodes, each within the budget.
struct Member {
  Routes routes;
  Quality quality;

  static auto fields(auto& m) { return std::tie(m.routes, m.quality); }
};

}  // namespace toplab::annealing
