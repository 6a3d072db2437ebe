#pragma once

#include "construct/method.hpp"
#include "jobs/tasks/task_group.hpp"
#include "model/random.hpp"
#include "search/scatter/reference_set.hpp"

namespace toplab {

/// Up to here a proof takes less time than a search usually gets, so `auto` gives one.
inline constexpr size_t kMostPointsForQuickProof = 17;

/// What a worker has to tell. Progress leaves out what has not changed.
struct SolveReport {
  std::optional<Routes> best;
  std::optional<ReferenceSet::Snapshot> referenceSet;
  double foundAt = 0;  ///< When the best was found, in seconds of this task.
  double seconds = 0;
  std::uint64_t iterations = 0;
  bool isOptimal = false;
  std::vector<int> conflict;

  static auto fields(auto& r) {
    return std::tie(r.best, r.referenceSet, r.foundAt, r.seconds, r.iterations, r.isOptimal,
                    r.conflict);
  }
};

/// One worker's search. It ends after `iterations` if that is not 0, and else after `seconds`.
struct SolveTask {
  InstancePtr instance;
  Method method;
  Routes start;
  Random random{0};
  double seconds = 0;
  std::uint64_t iterations = 0;

  using Result = SolveReport;
  using Progress = SolveReport;
  static auto fields(auto& t) {
    return std::tie(t.instance, t.method, t.start, t.random, t.seconds, t.iterations);
  }

  Result run(const Reporter<Progress>& reporter) const;
};

}  // namespace toplab
