#pragma once

#include "jobs/solve/solve_report.hpp"

namespace toplab {

/// Lowers the upper bound, for `iterations` if that is not 0, and else for `seconds`.
struct BoundTask {
  InstancePtr instance;
  Routes start;
  double seconds = 0;
  std::uint64_t iterations = 0;

  using Result = SolveReport;
  using Progress = SolveReport;
  static constexpr bool kNeedsBoundsModule = true;
  static auto fields(auto& t) { return std::tie(t.instance, t.start, t.seconds, t.iterations); }

  Result run(const Reporter<Progress>& reporter) const;
};

}  // namespace toplab
