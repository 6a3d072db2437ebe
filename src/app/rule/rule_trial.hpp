#pragma once

#include "app/workspace/notices.hpp"
#include "construct/method.hpp"
#include "construct/trace.hpp"
#include "jobs/tasks/task_group.hpp"
#include "model/instance.hpp"

namespace toplab {

/// As in the paper, and in the Population view, whose means for seed 1 these are.
inline constexpr int kTrialRuns = 51;

/// With more points in reach the runs take minutes, so they wait to be asked for.
inline constexpr size_t kMostPointsOfUnaskedTrial = 2'000;

struct TrialResult {
  double mean = 0;  ///< A run that is not valid counts as 0.
  int invalidRuns = 0;

  static auto fields(auto& r) { return std::tie(r.mean, r.invalidRuns); }
};

/// Holds a rule against every heuristic over many runs, without any search that follows it.
class RuleTrial {
 public:
  RuleTrial(Executor& executor, Notices& notices)
      : ruleTasks_(executor), rivalTasks_(executor), notices_(notices) {}

  /// Starts the runs that are not there yet.
  void follow(const InstancePtr& instance, Method rule);
  void pause();
  bool waitsToBeAsked() const { return waitsToBeAsked_; }
  /// For as long as the instance stays.
  void ask();
  bool isRunning() const { return ruleTasks_.isRunning() || rivalTasks_.isRunning(); }

  /// These two may be an earlier formula's until isCurrent(), but never another instance's.
  const std::optional<TrialResult>& ofRule() const { return ofRule_; }
  const std::vector<Candidate>& firstValues() const { return firstValues_; }
  bool isCurrent() const { return !ruleTasks_.isRunning(); }
  /// In the order of heuristics().
  const std::vector<std::optional<TrialResult>>& ofHeuristics() const { return ofHeuristics_; }
  bool isComplete() const;
  /// Those with a lower mean. Only when it is complete.
  std::vector<Heuristic> beaten() const;
  /// "It beats H1, H4 and H5."
  std::string verdict() const;

 private:
  void startRivals();
  void reportFailure();

  TaskGroup ruleTasks_;
  TaskGroup rivalTasks_;
  Notices& notices_;
  InstancePtr instance_;
  std::optional<Method> rule_;
  std::optional<TrialResult> ofRule_;
  std::vector<Candidate> firstValues_;
  std::vector<std::optional<TrialResult>> ofHeuristics_;
  bool areRivalsStarted_ = false;
  bool waitsToBeAsked_ = false;
  bool awaitsResults_ = false;
};

}  // namespace toplab
