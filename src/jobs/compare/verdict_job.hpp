#pragma once

#include "jobs/compare/verdict.hpp"
#include "jobs/tasks/task_group.hpp"

namespace toplab {

/// The verdict and the notes of a comparison. Those of a small one are there at once. A large one
/// gets them in a later turn, and its evidence when a worker has done the tests.
class VerdictJob {
 public:
  explicit VerdictJob(Executor& executor) : tasks_(executor) {}

  /// The comparison must stay as it is until the job ends or is cancelled.
  void start(const Comparison& comparison, ComparisonReading reading);
  void cancel() { tasks_.cancel(); }
  bool isRunning() const { return tasks_.isRunning(); }
  std::string takeFailure() { return tasks_.takeFailure(); }

  const Verdict& verdict() const { return verdict_; }
  const std::vector<std::string>& notes() const { return notes_; }

 private:
  void writeAllButEvidence();
  void testFrom(size_t first, int leader, int clearLeads);

  TaskGroup tasks_;
  const Comparison* comparison_ = nullptr;
  ComparisonReading reading_;
  std::vector<const InstanceResults*> shared_;
  Verdict verdict_;
  std::vector<std::string> notes_;
};

}  // namespace toplab
