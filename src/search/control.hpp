#pragma once

#include <cstdint>
#include <functional>

#include "model/solution.hpp"

namespace toplab {

/// How a caller steers a search, which knows no clock of its own.
struct SearchControl {
  /// Given the iterations so far, the share of the search's allowance that is spent. The search
  /// ends at 1. It asks at iterations that do not depend on the clock: about once a millisecond or
  /// more, but on thousands of points there are pauses of a tenth of a second.
  std::function<double(std::uint64_t iterations)> spent;
  /// Gets each new best solution, though perhaps not every one of a quick succession.
  std::function<void(const Routes&)> onImprovement = [](const Routes&) {};
};

struct SearchResult {
  Routes routes;
  std::uint64_t iterations = 0;
  bool isOptimal = false;  ///< The routes are valid and no valid ones score more, by proof.
  /// Required points that no routes can serve together, by proof. Empty when none are known.
  std::vector<int> conflict;

  static auto fields(auto& r) { return std::tie(r.routes, r.iterations, r.isOptimal, r.conflict); }
};

}  // namespace toplab
