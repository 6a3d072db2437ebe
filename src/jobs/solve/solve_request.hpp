#pragma once

#include "construct/method.hpp"
#include "model/instance.hpp"
#include "model/solution.hpp"

namespace toplab {

inline constexpr double kDefaultSolveSeconds = 2;
inline constexpr double kMaxSolveSeconds = 86'400;
inline constexpr int kMaxWorkers = 256;

struct SolveRequest {
  InstancePtr instance;
  Method method{Heuristic::Automatic};
  std::optional<double> seconds;
  /// For each worker, in place of seconds. The same request then gives the same routes anywhere.
  std::optional<std::uint64_t> iterations;
  std::uint64_t seed = 1;
  /// 0 means every core, or just one with `iterations`, so that the machine does not matter.
  int workers = 0;
  /// The solution to go on from. It is repaired if it is not valid.
  std::optional<Solution> start;

  /// `exact` on more points than it can weigh every set of: it searches, and then lowers a bound.
  bool lowersBound() const;
  /// `exact` on few enough points. It gives the same routes whatever it starts from.
  bool weighsEverySet() const { return method.heuristic == Heuristic::Exact && !lowersBound(); }
  /// Whether it takes an allowance, and has its best so far when it is stopped.
  bool isAnytime() const { return method.isAnytime() || lowersBound(); }
};

/// Moves the iterations of "auto:iterations=2000" to the request. Throws InputError if it has some.
void takeEffortFromMethod(SolveRequest& request);

/// Throws InputError on a bad request.
void requireSolvable(const SolveRequest& request);

}  // namespace toplab
