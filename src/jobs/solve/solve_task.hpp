#pragma once

#include "construct/method.hpp"
#include "jobs/solve/solve_report.hpp"
#include "model/random.hpp"

namespace toplab {

/// Up to here a proof takes less time than a search usually gets, so `auto` gives one.
inline constexpr size_t kMostPointsForQuickProof = 17;

/// One worker's search. It ends after `iterations` if that is not 0, and else after `seconds`.
struct SolveTask {
  InstancePtr instance;
  Method method;
  Routes start;
  Random random{0};
  double seconds = 0;
  std::uint64_t iterations = 0;
  std::optional<annealing::Shift> shift;

  using Result = SolveReport;
  using Progress = SolveReport;
  static auto fields(auto& t) {
    return std::tie(t.instance, t.method, t.start, t.random, t.seconds, t.iterations, t.shift);
  }

  Result run(const Reporter<Progress>& reporter) const;
};

}  // namespace toplab
