#pragma once

#include <optional>

#include "model/instance.hpp"
#include "model/solution.hpp"

namespace toplab {

class MoveLog;
class RouteEditor;

/// The "improve" step: shortens the routes, spends the room gained on more points, exchanges points
/// for better ones, and repeats until no move helps. It draws no random numbers.
class LocalSearch {
 public:
  /// Finds each point's neighbours, so keep it for many solutions. The instance must outlive it.
  explicit LocalSearch(const Instance& instance);

  /// Valid routes never get worse. Others are repaired first: repeated visits, routes beyond the
  /// number of vehicles, and what still exceeds the budget after shortening are dropped, and so are
  /// stops that break a rule. Required points go before any score, but may still be missed.
  /// A log starts afresh, and gets every move.
  Routes improve(const Routes& routes, MoveLog* log = nullptr) const;

 private:
  Routes bestDescent(const Routes& start, MoveLog* log) const;
  Routes descendFrom(Routes routes, MoveLog* log) const;
  bool shorten(RouteEditor& editor) const;
  bool exchangePoints(RouteEditor& editor) const;

  const Instance& instance_;
  std::vector<std::vector<int>> neighbours_;
  std::vector<int> byFallingScore_;
  mutable std::optional<Routes> fromPlan_;  // Made when a required point is first missed.
};

}  // namespace toplab
