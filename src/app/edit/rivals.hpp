#pragma once

#include "app/workspace/workspace.hpp"
#include "jobs/tasks/task_group.hpp"

namespace toplab {

/// A method that hand-drawn routes are measured against.
struct Rival {
  std::string name;
  const Solution* solution = nullptr;  ///< Null until it has run on the present instance.
};

/// The paper's five heuristics, each with the run that the Build view shows for seed 1.
class HeuristicRivals {
 public:
  explicit HeuristicRivals(Workspace& workspace)
      : workspace_(workspace), task_(workspace.host.executor()) {}

  /// Runs them unless that has been done for the present instance.
  void follow();
  void pause();
  bool isRunning() const { return task_.isRunning(); }
  std::vector<Rival> rivals() const;

 private:
  Workspace& workspace_;
  TaskGroup task_;
  InstancePtr instance_;
  std::vector<Solution> solutions_;
  bool awaitsResult_ = false;
};

/// How the user's routes stand against the heuristics and the optimiser, which comes last.
std::string standingText(const Solution& own, const std::vector<Rival>& rivals);

}  // namespace toplab
