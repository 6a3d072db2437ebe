#pragma once

#include "app/workspace/workspace.hpp"

namespace toplab {

/// Improves the workspace's plan while its instance keeps changing. The optimiser runs in short
/// stages, each from the routes so far, so that no worker has to be ended when the instance
/// changes.
class LiveSolver {
 public:
  explicit LiveSolver(Workspace& workspace)
      : workspace_(workspace), job_(workspace.host.executor()) {}

  /// Takes in what the worker has found, and starts the next stage until the plan is settled.
  void follow();
  void pause();
  bool isRunning() const { return job_.isRunning(); }

 private:
  void offerFindings();
  void startStage();

  Workspace& workspace_;
  SolveJob job_;
  PointIds pointsOfJob_;
  int offeredRevision_ = 0;
  std::weak_ptr<const SolveOutcome> lastOffered_;
  std::uint64_t seed_ = 0;
};

}  // namespace toplab
