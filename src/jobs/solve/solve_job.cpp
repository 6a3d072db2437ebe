#include "jobs/solve/solve_job.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "jobs/solve/bound_task.hpp"
#include "model/validator.hpp"

namespace toplab {
namespace {

// Beyond the streams of the heuristics.
constexpr std::uint64_t kFirstSolveStream = 100;
// Of the allowance of `exact`. Good routes make the bound fall faster, and are soon found.
constexpr double kShareBeforeBound = 0.12;
constexpr double kLeastShare = 1e-9;

// Browsers' clocks are no finer, and the further digits would only lengthen links.
double inTenthsOfMilliseconds(double seconds) { return std::ceil(seconds * 1e4) / 1e4; }

std::uint64_t iterationsOf(const SolveRequest& request, double share) {
  if (!request.iterations || share == 1) return request.iterations.value_or(0);
  return static_cast<std::uint64_t>(std::ceil(share * static_cast<double>(*request.iterations)));
}

int workersFor(const SolveRequest& request, int width) {
  if (!request.isAnytime()) return 1;
  if (request.iterations) return std::max(1, request.workers);
  // Any more would wait for their turn, and overrun the time.
  return request.workers == 0 ? width : std::min(request.workers, width);
}

}  // namespace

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
  ownBound_ = HUGE_VAL;
  ++revision_;
}

double SolveJob::progress() const {
  const SolveRequest& request = outcome_.request;
  if (!isRunning()) return 1;
  if (request.seconds) return shareSpent();
  double iterations = 0;
  for (const Worker& worker : workers_) iterations += static_cast<double>(worker.iterations);
  return iterations / static_cast<double>(*request.iterations) / request.workers;
}

double SolveJob::plannedSeconds() const {
  const SolveRequest& request = outcome_.request;
  const bool isTimed = isRunning() && request.seconds && request.isAnytime();
  return isTimed ? secondsBeforeStage_ + *request.seconds : 0;
}

void SolveJob::beginStage(const SolveRequest& request) {
  SolveRequest& stage = outcome_.request = request;
  if (!stage.iterations && !stage.seconds) stage.seconds = kDefaultSolveSeconds;
  stage.workers = workersFor(request, tasks_.width());
  workers_.clear();
  secondsBeforeStage_ = outcome_.seconds;
  outcome_.wasStopped = false;
  outcome_.referenceSet.reset();
  const bool wasSearched = outcome_.stages++ > 0 && outcome_.best && outcome_.best->valid();
  isBoundDue_ = stage.lowersBound() && !wasSearched;
  shifts_ = ShiftPlan::of(stage);
  if (shifts_) {
    submitShift();
  } else if (stage.lowersBound() && wasSearched) {
    submitBound(1);
  } else {
    submitSearches(stage.workers, isBoundDue_ ? kShareBeforeBound : 1);
  }
  ++revision_;
}

void SolveJob::submitAsWorker(const auto& task, bool isBounding) {
  const int worker = static_cast<int>(workers_.size());
  workers_.push_back({outcome_.seconds, isBounding});
  tasks_.submit(
      task, [this, worker](SolveReport report) { hearResult(worker, std::move(report)); },
      [this, worker](SolveReport report) { hear(worker, report); });
}

Routes SolveJob::routesToStartFrom() const {
  const std::optional<Solution>& start = outcome_.request.start;
  if (!workers_.empty() && outcome_.best) return outcome_.best->routes;
  return start ? start->routes : Routes();
}

void SolveJob::submitSearches(int count, double share) {
  const SolveRequest& stage = outcome_.request;
  const Routes start = routesToStartFrom();
  for (int worker = 0; worker < count; ++worker) {
    submitAsWorker(
        SolveTask{stage.instance, stage.lowersBound() ? Method{Heuristic::Automatic} : stage.method,
                  start,
                  Random(stage.seed, kFirstSolveStream + outcome_.stages - 1, workers_.size()),
                  share * stage.seconds.value_or(0), iterationsOf(stage, share),
                  shifts_ ? shifts_->shiftOf(worker) : std::nullopt},
        false);
  }
}

// A shift that ran over takes its time from the next.
void SolveJob::submitShift() {
  const SolveRequest& stage = outcome_.request;
  const double begin = stage.seconds ? shareSpent() : shifts_->begin();
  sinceShift_ = {};
  submitSearches(stage.workers, std::max(kLeastShare, shifts_->end() - begin));
}

void SolveJob::endShift() {
  // The messages take time too. The first shift also waits for the workers to start, which is free.
  if (shifts_->begin() > 0) {
    const double now = workers_.back().startsAt + sinceShift_.seconds();
    outcome_.seconds = std::max(outcome_.seconds, inTenthsOfMilliseconds(now));
  }
  for (Worker& worker : workers_) worker.result.reset();
  workers_.back().result = outcome_.best;
  const bool hasTimeLeft = !outcome_.request.seconds || shareSpent() < 1;
  if (!outcome_.isOptimal && hasTimeLeft && shifts_->advance()) submitShift();
}

// The bound takes one worker, and the others search on.
void SolveJob::submitBound(double share) {
  const SolveRequest& stage = outcome_.request;
  submitAsWorker(BoundTask{stage.instance, routesToStartFrom(), share * stage.seconds.value_or(0),
                           iterationsOf(stage, share)},
                 true);
  submitSearches(stage.workers - 1, share);
}

double SolveJob::shareSpent() const {
  return (outcome_.seconds - secondsBeforeStage_) / *outcome_.request.seconds;
}

double SolveJob::shareLeft() const {
  return outcome_.request.seconds ? std::max(1e-3, 1 - shareSpent()) : 1 - kShareBeforeBound;
}

std::optional<Solution> SolveJob::hear(int worker, SolveReport& report) {
  ++revision_;
  const double startsAt = workers_[worker].startsAt;
  outcome_.seconds = std::max(outcome_.seconds, inTenthsOfMilliseconds(startsAt + report.seconds));
  outcome_.iterations += report.iterations - workers_[worker].iterations;
  workers_[worker].iterations = report.iterations;
  if (report.bound) lowerBound(*report.bound);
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
  keepIfBetter(solution, inTenthsOfMilliseconds(startsAt + report.foundAt));
  compareWithBound();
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
  const SolveRequest& request = outcome_.request;
  if (report.isOptimal && request.weighsEverySet()) {
    outcome_.best = workers_[worker].result;
    return;
  }
  // Cutting the others short would let the clock decide a search by iterations.
  if (outcome_.isOptimal && request.seconds) return tasks_.cancel();
  if (!isRunning()) chooseAmongResults();
  if (!shifts_) return goOnAfter(workers_[worker].isBounding);
  shifts_->hear(worker % request.workers, std::move(report.findings));
  if (!isRunning()) endShift();
}

// Which posts were sent, and in what order they came, must not settle a tie.
void SolveJob::chooseAmongResults() {
  const std::optional<Solution>& start = outcome_.request.start;
  std::optional<Solution> best = start && start->canBeDriven() ? start : std::nullopt;
  for (const Worker& each : workers_) {
    if (each.result && (!best || each.result->betterThan(*best))) best = each.result;
  }
  if (best) outcome_.best = std::move(best);
}

void SolveJob::goOnAfter(bool wasBounding) {
  if (outcome_.isOptimal || !outcome_.conflict.empty()) return;
  if (!isRunning() && std::exchange(isBoundDue_, false)) return submitBound(shareLeft());
  // A bound that can fall no further leaves its time to the search.
  if (wasBounding && outcome_.request.seconds && shareLeft() > 0.1) submitSearches(1, shareLeft());
}

void SolveJob::lowerBound(double bound) {
  std::vector<ScoreAtTime>& bounds = outcome_.bounds;
  ownBound_ = std::min(ownBound_, bound);
  if (bounds.empty() || bound < bounds.back().score) {
    // Falls that a curve could not tell apart would only lengthen links.
    if (bounds.size() > 1 && outcome_.seconds < 1.02 * bounds[bounds.size() - 2].seconds)
      bounds.pop_back();
    bounds.push_back({outcome_.seconds, bound});
  }
  compareWithBound();
}

void SolveJob::compareWithBound() {
  if (outcome_.bounds.empty() || !outcome_.best || !outcome_.best->valid()) return;
  const double bound = outcome_.bounds.back().score;
  if (outcome_.best->score < bound) return;
  if (outcome_.refutes(ownBound_)) {
    throw std::logic_error(fmt::format("valid routes score {}, above the upper bound of {}",
                                       outcome_.best->score, ownBound_));
  }
  // A bound that came in a link is only a claim, and valid routes have now refuted it.
  if (outcome_.refutes(bound)) {
    outcome_.bounds.clear();
    outcome_.isOptimal = false;
    return;
  }
  outcome_.isOptimal = true;
  if (outcome_.request.seconds) tasks_.cancel();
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
