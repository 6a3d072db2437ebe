#pragma once

#include "diversity/matrix.hpp"
#include "jobs/run_method.hpp"
#include "jobs/tasks/task_group.hpp"

namespace toplab {

struct PopulationRequest {
  InstancePtr instance;
  Method method;
  std::uint64_t seed = 1;
  int runs = 51;
  std::optional<Measure> measure;  ///< No matrix is computed without one.

  bool operator==(const PopulationRequest&) const = default;
};

struct Population {
  PopulationRequest request;
  std::vector<Solution> solutions;  ///< In the order of their runs.
  std::optional<DiversityMatrix> matrix;
};

/// Throws InputError unless the runs and the seed are in range.
void requireWithinLimits(const PopulationRequest& request);

std::vector<Routes> routesOf(const std::vector<Solution>& solutions);
std::vector<double> scoresOf(const std::vector<Solution>& solutions);

/// Runs a method many times, then measures the distance between every two results.
class PopulationJob {
 public:
  using OnDone = std::function<void(Population)>;

  explicit PopulationJob(Executor& executor) : tasks_(executor) {}

  /// Replaces any work in progress. Throws InputError on a request beyond the limits.
  void start(const PopulationRequest& request, OnDone onDone);
  /// Measures the solutions of an earlier job anew, by its request's measure.
  void remeasure(Population population, OnDone onDone);
  void cancel() { tasks_.cancel(); }

  bool isRunning() const { return tasks_.isRunning(); }
  const std::string& failure() const { return tasks_.failure(); }
  bool isMeasuring() const { return population_.matrix.has_value(); }
  /// From 0 to 1, within the current phase.
  double progress() const { return total_ == 0 ? 0 : done_ / total_; }

 private:
  void startMeasuring();

  TaskGroup tasks_;
  Population population_;
  OnDone onDone_;
  double done_ = 0;
  double total_ = 0;
};

}  // namespace toplab
