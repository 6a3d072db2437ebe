#pragma once

#include "jobs/solve/solve_task.hpp"
#include "jobs/tasks/stopwatch.hpp"

namespace toplab {

inline constexpr double kDefaultSolveSeconds = 2;
inline constexpr double kMaxSolveSeconds = 86'400;
inline constexpr int kMaxWorkers = 256;

struct SolveRequest {
  InstancePtr instance;
  Method method{Heuristic::Automatic};
  std::optional<double> seconds;
  /// For each worker, in place of seconds. The same request then gives the same routes anywhere.
  std::optional<std::uint64_t> iterations;
  std::uint64_t seed = 1;
  /// 0 means every core, or just one with `iterations`, so that the machine does not matter.
  int workers = 0;
  /// The solution to go on from. It is repaired if it is not valid.
  std::optional<Solution> start;
};

/// Moves the iterations of "auto:iterations=2000" to the request. Throws InputError if it has some.
void takeEffortFromMethod(SolveRequest& request);

struct ScoreAtTime {
  double seconds = 0;
  double score = 0;
};

/// A search so far, over all the stages that it was continued in.
struct SolveOutcome {
  SolveRequest request;          ///< Of the latest stage, with the number of workers that it got.
  std::optional<Solution> best;  ///< It can be driven, but may miss required points.
  bool isOptimal = false;
  /// Each rise of the best score that was posted, since the best last came to miss fewer points.
  std::vector<ScoreAtTime> history;
  std::uint64_t iterations = 0;  ///< Of all workers together.
  double seconds = 0;            ///< Of searching, by the workers' clocks.
  /// From the request until the first solution came back, so a worker's start-up counts.
  std::optional<double> firstSolutionSeconds;
  int stages = 0;
  bool wasStopped = false;
  /// Scatter search's, from the worker with the best one.
  std::optional<ReferenceSet::Snapshot> referenceSet;
  /// Required points that no routes can serve together, by proof. Empty when none are known.
  std::vector<int> conflict;
};

/// Runs a solver on independent workers, and keeps the best that any of them has posted.
class SolveJob {
 public:
  explicit SolveJob(Executor& executor) : tasks_(executor) {}

  /// Replaces any earlier search. Throws InputError, and changes nothing, on a bad request.
  void start(const SolveRequest& request);
  /// The same, but goes on from the best so far with new random numbers, and keeps the history.
  void resume(SolveRequest request);
  /// Keeps the best that was posted.
  void stop();
  /// Stops, and forgets the outcome.
  void clear();
  /// Stops, and takes a stored outcome as its own.
  void restore(SolveOutcome outcome);

  bool isRunning() const { return tasks_.isRunning(); }
  const std::string& failure() const { return tasks_.failure(); }
  const SolveOutcome& outcome() const { return outcome_; }
  /// Grows whenever the outcome changes.
  int revision() const { return revision_; }
  /// From 0 to 1, within the current stage.
  double progress() const;
  /// When the search is due to end on the outcome's clock, or 0 when that is not known.
  double plannedSeconds() const;

 private:
  struct Worker {
    std::uint64_t iterations = 0;
    std::optional<Solution> result;
  };

  void beginStage(const SolveRequest& request);
  /// Returns the report's solution, validated.
  std::optional<Solution> hear(int worker, SolveReport& report);
  void hearResult(int worker, SolveReport report);
  void keepIfBetter(const Solution& solution, double foundAt);

  TaskGroup tasks_;
  SolveOutcome outcome_;
  std::vector<Worker> workers_;
  Stopwatch sinceRequest_;
  double secondsBeforeStage_ = 0;
  int shownWorker_ = -1;
  int revision_ = 0;
};

}  // namespace toplab
