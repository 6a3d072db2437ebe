#pragma once

#include "construct/method.hpp"
#include "jobs/tasks/task_group.hpp"
#include "model/solution.hpp"

namespace toplab {

struct TimedRuns {
  std::vector<Solution> solutions;
  double seconds = 0;

  static auto fields(auto& r) { return std::tie(r.solutions, r.seconds); }
};

/// Some runs of one method. Its progress is the number of runs since the last report.
struct RunsTask {
  InstancePtr instance;
  Method method;
  std::uint64_t seed;
  int firstRun, endRun;

  using Result = TimedRuns;
  using Progress = int;
  static auto fields(auto& t) {
    return std::tie(t.instance, t.method, t.seed, t.firstRun, t.endRun);
  }

  bool isInstant() const;
  Result run(const Reporter<Progress>& reporter) const;
  /// As part of a larger task, which reports the runs that are left in `unreported`.
  Result run(const Reporter<Progress>& reporter, int& unreported) const;
};

}  // namespace toplab
