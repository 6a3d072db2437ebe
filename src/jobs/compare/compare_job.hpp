#pragma once

#include "jobs/compare/comparison.hpp"
#include "jobs/tasks/task_group.hpp"

namespace toplab {

/// Runs every method on every instance, and proves the bounds that are asked for. The results fill
/// in as they arrive, and those that have arrived outlast a cancellation.
class CompareJob {
 public:
  explicit CompareJob(Executor& executor) : tasks_(executor), freeing_(executor) {}

  /// Replaces any work and results. Throws InputError, and changes nothing, on a bad request.
  void start(const CompareRequest& request);
  void cancel() { tasks_.cancel(); }
  /// Cancels, and forgets the results.
  void clear() { restore({}); }
  /// Cancels, and takes stored results as its own. It still has to take in imported runs.
  void restore(Comparison comparison);

  const Comparison& comparison() const { return comparison_; }
  /// Grows whenever the comparison changes.
  int revision() const { return revision_; }
  bool isRunning() const { return tasks_.isRunning(); }
  /// How many instances are.
  size_t finished() const { return finished_; }
  bool isComplete() const { return finished_ > 0 && finished_ == comparison_.results.size(); }
  const std::string& failure() const { return tasks_.failure(); }
  /// From 0 to 1.
  double progress() const;

 private:
  void submitRuns();
  void submitWhole(int instance, int firstMethod, int endMethod);
  void submitInSlices(int instance, int method, int slices);
  void submitBound(int instance);
  void takeInImported(int tasksToStart);
  void keep(int instance, int method, Sample sample);

  TaskGroup tasks_, freeing_;
  Comparison comparison_;
  size_t finished_ = 0;
  int revision_ = 0;
  int nextImported_ = 0;  // Among the samples of all instances.
  double runsDone_ = 0;
  std::vector<double> boundsDone_;  // For each bound, from 0 to 1.
};

}  // namespace toplab
