#pragma once

#include "jobs/solve/shift_plan.hpp"
#include "jobs/solve/solve_outcome.hpp"
#include "jobs/solve/solve_task.hpp"
#include "jobs/tasks/stopwatch.hpp"

namespace toplab {

/// Runs a solver on workers, and keeps the best that any of them has posted.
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
    double startsAt = 0;  // On the outcome's clock.
    bool isBounding = false;
    std::uint64_t iterations = 0;
    std::optional<Solution> result;
  };

  void beginStage(const SolveRequest& request);
  /// A share is of the stage's allowance.
  void submitSearches(int count, double share);
  void submitShift();
  void endShift();
  void submitBound(double share);
  void submitAsWorker(const auto& task, bool isBounding);
  Routes routesToStartFrom() const;
  /// Of a stage by seconds.
  double shareSpent() const;
  double shareLeft() const;
  void goOnAfter(bool wasBounding);
  void chooseAmongResults();
  void lowerBound(double bound);
  void compareWithBound();
  /// Returns the report's solution, validated.
  std::optional<Solution> hear(int worker, SolveReport& report);
  void hearResult(int worker, SolveReport report);
  void keepIfBetter(const Solution& solution, double foundAt);

  TaskGroup tasks_;
  SolveOutcome outcome_;
  std::vector<Worker> workers_;
  std::optional<ShiftPlan> shifts_;
  Stopwatch sinceRequest_;
  Stopwatch sinceShift_;
  double secondsBeforeStage_ = 0;
  bool isBoundDue_ = false;
  double ownBound_ = HUGE_VAL;  // The lowest that was proven here, and not restored.
  int shownWorker_ = -1;
  int revision_ = 0;
};

}  // namespace toplab
