#include "jobs/solve/solve_job.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "jobs/run_method.hpp"
#include "model/error.hpp"
#include "model/validator.hpp"
#include "search/exact.hpp"

namespace toplab {
namespace {

// Beyond the streams of the heuristics.
constexpr std::uint64_t kFirstSolveStream = 100;

void requireSolvable(const SolveRequest& request) {
  if (!request.method.isSearch() && !request.method.scatter) {
    throw InputError(fmt::format(
        "{} builds routes, but does not search. The searches are auto, scatter, exact and improve, "
        "and \"h4+scatter\" chooses the heuristic that scatter search starts from.",
        methodId(request.method)));
  }
  if (request.seconds && request.iterations) {
    throw InputError("Give either seconds or iterations, not both.");
  }
  if (request.seconds && !(*request.seconds > 0 && *request.seconds <= kMaxSolveSeconds)) {
    throw InputError(fmt::format("The seconds must be above 0 and at most {}, but are {}.",
                                 kMaxSolveSeconds, *request.seconds));
  }
  if (request.iterations == 0) throw InputError("The iterations must be at least 1.");
  if (request.workers < 0 || request.workers > kMaxWorkers) {
    throw InputError(
        fmt::format("At most {} searches can run at once, not {}.", kMaxWorkers, request.workers));
  }
  requireSeed(request.seed);
  if (request.method.heuristic == Heuristic::LocalSearch && !request.start) {
    throw InputError("The method improve needs a solution to start from.");
  }
  if (request.method.heuristic == Heuristic::Exact) requireSmallEnoughForExact(*request.instance);
}

// Browsers' clocks are no finer, and the further digits would only lengthen links.
double inTenthsOfMilliseconds(double seconds) { return std::ceil(seconds * 1e4) / 1e4; }

int workersFor(const SolveRequest& request, int width) {
  if (!request.method.isAnytime()) return 1;
  if (request.iterations) return std::max(1, request.workers);
  // Any more would wait for their turn, and overrun the time.
  return request.workers == 0 ? width : std::min(request.workers, width);
}

}  // namespace

void takeEffortFromMethod(SolveRequest& request) {
  if (request.method.iterations == 0) return;
  if (request.iterations) throw InputError("Give the iterations once, not in the method as well.");
  request.iterations = std::exchange(request.method.iterations, 0);
}

void SolveJob::start(const SolveRequest& request) {
  requireSolvable(request);
  clear();
  sinceRequest_ = {};
  if (request.start && request.start->canBeDriven()) keepIfBetter(*request.start, 0);
  beginStage(request);
}

void SolveJob::resume(SolveRequest request) {
  if (!outcome_.best || request.instance != outcome_.request.instance) return start(request);
  request.start = outcome_.best;
  requireSolvable(request);
  tasks_.cancel();
  beginStage(request);
}

void SolveJob::stop() {
  if (!isRunning()) return;
  outcome_.wasStopped = true;
  ++revision_;
  tasks_.cancel();
}

void SolveJob::clear() { restore({}); }

void SolveJob::restore(SolveOutcome outcome) {
  tasks_.cancel();
  outcome_ = std::move(outcome);
  ++revision_;
}

double SolveJob::progress() const {
  const SolveRequest& request = outcome_.request;
  if (!isRunning()) return 1;
  if (request.seconds) return (outcome_.seconds - secondsBeforeStage_) / *request.seconds;
  double iterations = 0;
  for (const Worker& worker : workers_) iterations += static_cast<double>(worker.iterations);
  return iterations / static_cast<double>(*request.iterations) / request.workers;
}

double SolveJob::plannedSeconds() const {
  const SolveRequest& request = outcome_.request;
  const bool isTimed = isRunning() && request.seconds && request.method.isAnytime();
  return isTimed ? secondsBeforeStage_ + *request.seconds : 0;
}

void SolveJob::beginStage(const SolveRequest& request) {
  SolveRequest& stage = outcome_.request = request;
  if (!stage.iterations && !stage.seconds) stage.seconds = kDefaultSolveSeconds;
  stage.workers = workersFor(request, tasks_.width());
  workers_.assign(stage.workers, {});
  secondsBeforeStage_ = outcome_.seconds;
  outcome_.wasStopped = false;
  outcome_.referenceSet.reset();
  for (int worker = 0; worker < stage.workers; ++worker) {
    tasks_.submit(
        SolveTask{stage.instance, stage.method, stage.start ? stage.start->routes : Routes(),
                  Random(stage.seed, kFirstSolveStream + outcome_.stages, worker),
                  stage.seconds.value_or(0), stage.iterations.value_or(0)},
        [this, worker](SolveReport report) { hearResult(worker, std::move(report)); },
        [this, worker](SolveReport report) { hear(worker, report); });
  }
  ++outcome_.stages;
  ++revision_;
}

std::optional<Solution> SolveJob::hear(int worker, SolveReport& report) {
  ++revision_;
  outcome_.seconds =
      std::max(outcome_.seconds, inTenthsOfMilliseconds(secondsBeforeStage_ + report.seconds));
  outcome_.iterations += report.iterations - workers_[worker].iterations;
  workers_[worker].iterations = report.iterations;
  const auto& shown = outcome_.referenceSet;
  if (report.referenceSet &&
      (!shown || worker == shownWorker_ ||
       report.referenceSet->members[0].solution.betterThan(shown->members[0].solution))) {
    outcome_.referenceSet = std::move(report.referenceSet);
    shownWorker_ = worker;
  }
  if (!report.best) return std::nullopt;
  const SolveRequest& request = outcome_.request;
  Solution solution = certify(*request.instance, std::move(*report.best), searchId(request.method));
  if (!outcome_.firstSolutionSeconds) {
    outcome_.firstSolutionSeconds = inTenthsOfMilliseconds(sinceRequest_.seconds());
  }
  keepIfBetter(solution, inTenthsOfMilliseconds(secondsBeforeStage_ + report.foundAt));
  return solution;
}

void SolveJob::hearResult(int worker, SolveReport report) {
  workers_[worker].result = hear(worker, report);
  outcome_.isOptimal |= report.isOptimal;
  // The order in which the workers report must not choose among proofs.
  if (!report.conflict.empty() &&
      (outcome_.conflict.empty() || report.conflict < outcome_.conflict)) {
    outcome_.conflict = report.conflict;
  }
  // A proof gives the same routes whatever it started from.
  if (report.isOptimal && outcome_.request.method.heuristic == Heuristic::Exact) {
    outcome_.best = workers_[worker].result;
    return;
  }
  // Cutting the others short would let the clock decide a search by iterations.
  if (report.isOptimal && outcome_.request.seconds) return tasks_.cancel();
  if (isRunning()) return;
  // Which posts were sent, and in what order they came, must not settle a tie.
  const std::optional<Solution>& start = outcome_.request.start;
  outcome_.best = start && start->canBeDriven() ? start : workers_[0].result;
  for (const Worker& each : workers_) {
    if (each.result->betterThan(*outcome_.best)) outcome_.best = each.result;
  }
}

void SolveJob::keepIfBetter(const Solution& solution, double foundAt) {
  if (outcome_.best && !solution.betterThan(*outcome_.best)) return;
  std::vector<ScoreAtTime>& history = outcome_.history;
  // Scores compare only among routes that miss equally many required points.
  if (outcome_.best && solution.missed.size() < outcome_.best->missed.size()) history.clear();
  if (history.empty() || solution.score > history.back().score) {
    // Workers start at slightly different moments, and time must not run backwards.
    history.push_back(
        {std::max(foundAt, history.empty() ? 0 : history.back().seconds), solution.score});
  }
  outcome_.best = solution;
}

}  // namespace toplab
