#pragma once

#include "app/workspace/notices.hpp"
#include "jobs/population/population_job.hpp"

namespace toplab {

/// Keeps a population in step with the settings of a view, so that a change shows at once.
class FollowingJob {
 public:
  FollowingJob(Executor& executor, Notices& notices) : job_(executor), notices_(notices) {}

  /// Starts work unless this request is the one last started, even if that one was cancelled.
  void follow(const PopulationRequest& request);
  /// Makes the next follow() start work in any case.
  void restart() { started_ = {}; }
  void cancel() { job_.cancel(); }
  void discardResult() { result_.reset(); }
  /// Drops results and work that belong to another instance.
  void keepOnly(const InstancePtr& instance);
  /// Takes over from a stored state, with its solutions if it has any. Unless it `mayStart`, the
  /// request counts as cancelled.
  void restore(const PopulationRequest& request, std::vector<Solution> solutions, bool mayStart);
  /// The request's solutions by any measure, or null while they are not there.
  const std::vector<Solution>* knownSolutions(const PopulationRequest& request) const;

  const PopulationJob& job() const { return job_; }
  /// Whether work on this request was started and is no longer going on.
  bool hasEnded(const PopulationRequest& request) const {
    return started_ == request && !job_.isRunning();
  }
  /// The latest result, which may stem from earlier settings while the job runs.
  const std::shared_ptr<const Population>& result() const { return result_; }

 private:
  PopulationJob job_;
  Notices& notices_;
  PopulationRequest started_;
  std::shared_ptr<const Population> result_;
  std::shared_ptr<const Population> restored_;
  bool awaitsResult_ = false;
};

}  // namespace toplab
