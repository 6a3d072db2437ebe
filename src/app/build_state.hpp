#pragma once

#include "app/following_job.hpp"
#include "app/view_state.hpp"
#include "app/workspace.hpp"

namespace toplab {

struct BuildSettings {
  Method method;
  std::uint64_t seed = 1;
  /// The step of the playback, from 0, or -1 for the finished routes. One beyond the end is
  /// taken as the last.
  int step = -1;
  bool isRace = false;  ///< The paper's five heuristics side by side.

  bool operator==(const BuildSettings&) const = default;
};

/// The Build view: one run of one heuristic.
class BuildState : public ViewState {
 public:
  explicit BuildState(Workspace& workspace)
      : runner(workspace.host.executor(), workspace.notices), workspace_(workspace) {}

  void update(bool isShown) override;
  bool isBusy() const override { return runner.job().isRunning(); }
  const Solution* shownSolution() const override;
  Json document() const override;
  std::string summary() const override;

  PopulationRequest request() const {
    return {workspace_.instance(), settings.method, settings.seed, 1};
  }

  BuildSettings settings;
  FollowingJob runner;

 private:
  Workspace& workspace_;
};

}  // namespace toplab
