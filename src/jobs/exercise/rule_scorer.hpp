#pragma once

#include <map>

#include "construct/method.hpp"
#include "jobs/tasks/task_group.hpp"
#include "model/solution.hpp"

namespace toplab {

/// How a method does on one instance.
struct RuleScore {
  double mean = 0;    ///< A run that is not valid counts as 0.
  Solution firstRun;  ///< Stands for the method on the map and in the diversity matrix.
  std::string fault;  ///< What went wrong in some runs, or "".

  static auto fields(auto& s) { return std::tie(s.mean, s.firstRun, s.fault); }
};

struct ScoringRequest {
  std::vector<InstancePtr> instances;
  std::vector<Method> methods;
  std::uint64_t seed = 1;
  int runs = 1;

  bool operator==(const ScoringRequest&) const = default;
  /// In the units of kMostWorkOfLink.
  double work() const;
};

/// Runs methods on instances. It keeps what it has found, so one more hand-in costs only its own
/// runs.
class RuleScorer {
 public:
  explicit RuleScorer(Executor& executor) : tasks_(executor) {}

  /// Starts what is missing, unless this is the last request, even a cancelled one.
  void follow(ScoringRequest request);
  /// Takes the request as one that was cancelled.
  void hold(ScoringRequest request);
  void resume();
  void cancel() { tasks_.cancel(); }

  bool isRunning() const { return tasks_.isRunning(); }
  const std::string& failure() const { return tasks_.failure(); }
  double progress() const { return total_ == 0 ? 0 : done_ / total_; }
  /// Whether every method of the request has its score on every instance.
  bool isComplete() const { return missing_ == 0; }
  /// Null until it is known.
  const RuleScore* find(const Method& method, const InstancePtr& instance) const;

 private:
  TaskGroup tasks_;
  ScoringRequest request_;
  std::map<std::pair<InstancePtr, std::string>, RuleScore> scores_;  // By the method's id.
  size_t missing_ = 0;
  double done_ = 0, total_ = 0;
};

}  // namespace toplab
