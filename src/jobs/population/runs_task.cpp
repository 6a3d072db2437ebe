#include "jobs/population/runs_task.hpp"

#include <utility>

#include "jobs/run_method.hpp"
#include "jobs/tasks/stopwatch.hpp"

namespace toplab {

bool RunsTask::isInstant() const {
  constexpr int kMostPoints = 200;
  const bool isHeuristicAlone = !method.isSearch() && !method.improve && !method.scatter;
  return isHeuristicAlone && endRun - firstRun == 1 && instance->size() <= kMostPoints &&
         !instance->hasRules();
}

TimedRuns RunsTask::run(const Reporter<Progress>& reporter) const {
  int unreported = 0;
  TimedRuns runs = run(reporter, unreported);
  reporter.post(unreported);
  return runs;
}

TimedRuns RunsTask::run(const Reporter<Progress>& reporter, int& unreported) const {
  constexpr double kSecondsPerReport = 0.1;
  const Stopwatch stopwatch;
  double reportedAt = 0;
  TimedRuns runs;
  for (int number = firstRun; number < endRun && !reporter.isCancelled(); ++number) {
    runs.solutions.push_back(runMethod(*instance, method, seed, number));
    ++unreported;
    runs.seconds = stopwatch.seconds();
    if (runs.seconds < reportedAt + kSecondsPerReport) continue;
    reportedAt = runs.seconds;
    reporter.post(std::exchange(unreported, 0));
  }
  return runs;
}

}  // namespace toplab
