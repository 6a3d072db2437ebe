#include "app/edit/live_solver.hpp"

#include <algorithm>

#include "app/workspace/carry_over.hpp"
#include "model/validator.hpp"

namespace toplab {
namespace {

constexpr int kLiveStages = 7;
constexpr const char* kRepairedMethod = "repaired";

// A drag sees only first stages. All seven take about a second on a benchmark instance.
double liveStageSeconds(int stage, int points) {
  return std::min(0.04 * (1 << stage), 0.16) + 3e-5 * points;
}

}  // namespace

const Solution* LiveSolver::solution() const {
  return solution_ && instance_ == workspace_.instance() ? &*solution_ : nullptr;
}

const Solution* LiveSolver::optimised() const {
  return solution() && solution()->method != kRepairedMethod ? solution() : nullptr;
}

void LiveSolver::follow() {
  if (instance_ != workspace_.instance()) adoptInstance();
  const SolveOutcome& outcome = job_.outcome();
  if (outcome.firstSolutionSeconds && outcome.best != lastOffered_) {
    lastOffered_ = outcome.best;
    offer(*outcome.best, outcome.request.instance);
  }
  if (job_.isRunning() || stagesStarted_ == kLiveStages) return;
  const bool hasRunOnThis = stagesStarted_ > 0;
  if (hasRunOnThis && !job_.failure().empty()) workspace_.notices.fail(job_.failure());
  if (hasRunOnThis && (outcome.isOptimal || !job_.failure().empty())) {
    stagesStarted_ = kLiveStages;
  } else {
    startStage();
  }
}

void LiveSolver::takeOver(const SolveOutcome& search) {
  if (!search.best || std::exchange(lastTakenOver_, search.best) == search.best) return;
  if (solution() && solution()->score > search.best->score) return;
  restore(*search.best);
  const bool isSettled =
      search.isOptimal || (search.request.method.solver == Solver::Auto && !search.wasStopped);
  if (!isSettled) stagesStarted_ = 0;
}

void LiveSolver::pause() {
  if (job_.isRunning()) stagesStarted_ = std::max(0, stagesStarted_ - 1);
  job_.clear();
}

void LiveSolver::restore(Solution solution) {
  job_.clear();
  original_ = workspace_.original();
  instance_ = workspace_.instance();
  solution_ = std::move(solution);
  stagesStarted_ = kLiveStages;
}

void LiveSolver::adoptInstance() {
  const InstancePtr before = std::exchange(instance_, workspace_.instance());
  stagesStarted_ = 0;
  if (std::exchange(original_, workspace_.original()) != workspace_.original()) {
    job_.clear();
    solution_.reset();
  }
  if (solution_) {
    solution_ =
        certify(*instance_, carryOver(solution_->routes, *before, *instance_), kRepairedMethod);
  }
}

void LiveSolver::offer(const Solution& found, const InstancePtr& foundFor) {
  Solution fitted =
      foundFor == instance_
          ? certify(*instance_, found.routes, solveMethodId({}))
          : certify(*instance_, carryOver(found.routes, *foundFor, *instance_), kRepairedMethod);
  if (!solution_ || !solution_->betterThan(fitted)) solution_ = std::move(fitted);
}

void LiveSolver::startStage() {
  lastOffered_.reset();
  job_.start({.instance = instance_,
              .seconds = liveStageSeconds(stagesStarted_++, instance_->size()),
              .seed = ++seed_,
              .workers = 1,
              .start = solution_});
}

}  // namespace toplab
