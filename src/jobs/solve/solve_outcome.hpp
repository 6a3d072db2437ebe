#pragma once

#include "jobs/solve/solve_request.hpp"
#include "search/scatter/reference_set.hpp"

namespace toplab {

struct ScoreAtTime {
  double seconds = 0;
  double score = 0;
};

/// A search so far, over all the stages that it was continued in.
struct SolveOutcome {
  SolveRequest request;          ///< Of the latest stage, with the number of workers that it got.
  std::optional<Solution> best;  ///< It can be driven, but may miss required points.
  bool isOptimal = false;
  /// Each rise of the best score that was posted, since the best last came to miss fewer points.
  std::vector<ScoreAtTime> history;
  std::uint64_t iterations = 0;  ///< Of all workers together.
  double seconds = 0;            ///< Of searching, by the workers' clocks.
  /// From the request until the first solution came back, so a worker's start-up counts.
  std::optional<double> firstSolutionSeconds;
  int stages = 0;
  bool wasStopped = false;
  /// Scatter search's, from the worker with the best one.
  std::optional<ReferenceSet::Snapshot> referenceSet;
  /// Required points that no routes can serve together, by proof. Empty when none are known.
  std::vector<int> conflict;
  /// Each fall of the upper bound that was posted.
  std::vector<ScoreAtTime> bounds;

  /// No valid routes score more, by proof.
  std::optional<double> upperBound() const;
  /// Whether valid routes score more than this, beyond rounding, which shows it to be no bound.
  bool refutes(double bound) const {
    return best && best->valid() && best->score > bound * (1 + 1e-9);
  }
};

/// A bound holds for the instance, so a later search of it inherits one that is lower than its own.
void keepLowerBound(SolveOutcome& search, const SolveOutcome& earlier);

}  // namespace toplab
