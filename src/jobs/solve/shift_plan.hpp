#pragma once

#include "jobs/solve/solve_request.hpp"
#include "search/large/shift.hpp"

namespace toplab {

/// Divides a stage into shifts, and carries the workers' findings from each to the next. Workers
/// hear of each other only then, so a search by iterations does not depend on their pace.
class ShiftPlan {
 public:
  /// Nothing where sharing would not pay. The stage has its number of workers.
  static std::optional<ShiftPlan> of(const SolveRequest& stage);

  /// Where the present shift begins and ends, as shares of the stage's allowance.
  double begin() const { return begin_; }
  double end() const;
  /// Nothing once the workers search apart.
  std::optional<annealing::Shift> shiftOf(int worker) const;

  void hear(int worker, annealing::Findings findings) { found_[worker] = std::move(findings); }
  /// Call when all workers have been heard. False after the last shift.
  bool advance();

 private:
  ShiftPlan(int epochs, std::vector<double> ends, int workers)
      : epochs_(epochs), ends_(std::move(ends)), found_(workers) {}

  int epochs_;
  std::vector<double> ends_;  // Within an epoch.
  std::vector<annealing::Findings> found_;
  annealing::Findings pooled_;
  int epoch_ = 0;
  size_t shift_ = 0;
  double begin_ = 0;
  bool isApart_ = false;
};

}  // namespace toplab
