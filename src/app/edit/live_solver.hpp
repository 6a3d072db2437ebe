#pragma once

#include "app/workspace/workspace.hpp"
#include "jobs/solve/solve_job.hpp"

namespace toplab {

/// Keeps good routes on an instance that keeps changing. The optimiser runs in short stages, each
/// from the routes so far, so that no worker has to be ended when the instance changes.
class LiveSolver {
 public:
  explicit LiveSolver(Workspace& workspace)
      : workspace_(workspace), job_(workspace.host.executor()) {}

  /// Takes in what the worker has found, and starts the next stage.
  void follow();
  /// Goes on from a search of the present instance, unless it has better routes already.
  void takeOver(const SolveOutcome& search);
  /// Stops, but keeps the routes to start from.
  void pause();
  /// Takes stored routes of the present instance as its final result.
  void restore(Solution solution);

  bool isRunning() const { return job_.isRunning(); }
  /// Valid routes for the workspace's present instance, or null. Until the optimiser has seen that
  /// instance, they are earlier routes cut down to fit, and their method is "repaired".
  const Solution* solution() const;
  /// The same, but null until the optimiser has seen the instance.
  const Solution* optimised() const;

 private:
  void adoptInstance();
  void offer(const Solution& found, const InstancePtr& foundFor);
  void startStage();

  Workspace& workspace_;
  SolveJob job_;
  InstancePtr original_;
  InstancePtr instance_;
  std::optional<Solution> solution_;
  std::optional<Solution> lastOffered_;
  std::optional<Solution> lastTakenOver_;
  int stagesStarted_ = 0;
  std::uint64_t seed_ = 0;
};

}  // namespace toplab
