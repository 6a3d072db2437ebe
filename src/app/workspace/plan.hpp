#pragma once

#include "jobs/solve/solve_job.hpp"

namespace toplab {

/// The method of routes that were only cut down to fit an edited instance.
inline constexpr const char* kRepairedMethod = "repaired";

/// The best routes of one instance, with the search that found them. They may miss required points.
struct Plan {
  /// Null without routes. It has no stages while they are only repaired.
  std::shared_ptr<const SolveOutcome> search;
  /// Nothing needs to search on unless the user asks.
  bool isSettled = false;

  const Solution* routes() const { return search ? &*search->best : nullptr; }
  bool isSearched() const { return search && search->stages > 0; }
};

/// Whether `a` misses more required points than `b`, or as many and scores less.
bool ranksBelow(const Solution& a, const Solution& b);

/// An outcome for routes whose search is not known, or that have had none.
SolveOutcome outcomeOfRoutes(InstancePtr instance, Solution routes, bool isSearched);

/// The same plan on another instance of the same problem, as one with other names is.
Plan movedTo(const Plan& plan, const InstancePtr& instance);

/// Routes of an earlier version of `instance`, repaired for it.
SolveOutcome carriedOver(const Routes& routes, std::span<const int> newNumbers,
                         const InstancePtr& instance);

}  // namespace toplab
