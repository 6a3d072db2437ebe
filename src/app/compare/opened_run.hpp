#pragma once

#include "jobs/run_method.hpp"
#include "jobs/tasks/task_group.hpp"
#include "model/validator.hpp"

namespace toplab {

struct OneRunTask {
  InstancePtr instance;
  Method method;
  std::uint64_t seed = 0;
  int number = 0;
  std::string importedAs;  ///< For a run from elsewhere, whose routes stand in for the method.
  Routes routes;

  using Result = Solution;
  static auto fields(auto& t) {
    return std::tie(t.instance, t.method, t.seed, t.number, t.importedAs, t.routes);
  }
  Result run() const {
    if (!importedAs.empty()) return evaluate(*instance, routes, importedAs);
    return runMethod(*instance, method, seed, number);
  }
  /// Whether local search could add to it.
  bool canBeImproved() const {
    return importedAs.empty() && !method.isSearch() && !method.improve && !method.scatter;
  }
  bool operator==(const OneRunTask&) const = default;
};

/// The routes behind a chart's dot. A comparison keeps only numbers, so the run is repeated.
class OpenedRun {
 public:
  explicit OpenedRun(Executor& executor) : tasks_(executor) {}

  /// With `improves`, local search follows a run that had no search.
  void follow(const OneRunTask& run, bool improves) {
    run_ = run;
    OneRunTask task = run;
    task.method.improve |= improves && run.canBeImproved();
    if (task == task_) return;
    task_ = task;
    solution_.reset();
    tasks_.cancel();
    tasks_.submit(task, [this](Solution solution) { solution_ = std::move(solution); });
  }

  /// As the comparison ran it.
  const OneRunTask& run() const { return run_; }
  /// What gives solution().
  const OneRunTask& task() const { return task_; }
  /// Null until it is there.
  const Solution* solution() const { return solution_ ? &*solution_ : nullptr; }
  bool isRunning() const { return tasks_.isRunning(); }
  const std::string& failure() const { return tasks_.failure(); }

 private:
  TaskGroup tasks_;
  OneRunTask run_, task_;
  std::optional<Solution> solution_;
};

}  // namespace toplab
