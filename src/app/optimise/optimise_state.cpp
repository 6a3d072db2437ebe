#include "app/optimise/optimise_state.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "app/views/solution_summary.hpp"
#include "app/workspace/carry_over.hpp"
#include "io/document/document.hpp"
#include "jobs/solve/solve_document.hpp"
#include "model/text.hpp"
#include "model/validator.hpp"
#include "search/exact.hpp"

namespace toplab {

void OptimiseState::update(bool isShown) {
  if (!outcome() && isShown) followChange();
  // The routes of an edited instance wait, out of sight, until this view is shown again.
  if (!outcome()) original_ == workspace_.original() ? job_.stop() : job_.clear();
  if (job_.isRunning() || !std::exchange(awaitsEnd_, false)) return;
  if (!job_.failure().empty()) workspace_.notices.fail(job_.failure());
}

// Whoever changes the instance of a solution wants to see what that does to it.
void OptimiseState::followChange() {
  const SolveOutcome& earlier = job_.outcome();
  if (!earlier.best || original_ != workspace_.original()) return;
  const Instance& instance = *workspace_.instance();
  SolveRequest again = briefRequest();
  const Routes carried = carryOver(earlier.best->routes, *earlier.request.instance, instance);
  again.start = certify(instance, carried, solveMethodId(again.method));
  start(again);
}

SolveRequest OptimiseState::briefRequest() const {
  SolveRequest brief = request();
  brief.iterations.reset();
  brief.seconds = settings.seconds > 0 ? std::min(settings.seconds, kDefaultSolveSeconds)
                                       : kDefaultSolveSeconds;
  // Up to here a proof takes less time than the search would.
  constexpr size_t kMostPointsForQuickProof = 17;
  const size_t points = brief.instance->reachable().size();
  Solver& solver = brief.method.solver;
  if (solver == Solver::Improve || (solver == Solver::Exact && points > kMaxExactPoints))
    solver = Solver::Auto;
  if (solver == Solver::Auto && points <= kMostPointsForQuickProof) solver = Solver::Exact;
  return brief;
}

const SolveOutcome* OptimiseState::outcome() const {
  return job_.outcome().request.instance == workspace_.instance() ? &job_.outcome() : nullptr;
}

const Solution* OptimiseState::shownSolution() const {
  if (!outcome() || !outcome()->best) return nullptr;
  const auto& set = outcome()->referenceSet;
  const bool showsMember = set && shownMember >= 0 && shownMember < set->members.size();
  return showsMember ? &set->members[shownMember].solution : &*outcome()->best;
}

SolveRequest OptimiseState::request() const {
  SolveRequest request{.instance = workspace_.instance(),
                       .method = settings.method,
                       .seed = settings.seed,
                       .workers = settings.workers};
  if (settings.countsIterations) {
    request.iterations = settings.iterations;
  } else {
    request.seconds = settings.seconds;
  }
  return request;
}

void OptimiseState::start(const SolveRequest& request) {
  job_.start(request);
  original_ = workspace_.original();
  workspace_.view = ViewId::Optimise;
  shownMember = -1;
  awaitsEnd_ = true;
  ++searches_;
}

void OptimiseState::improve(const Solution& solution) {
  start({.instance = workspace_.instance(), .method = {Solver::Improve}, .start = solution});
}

void OptimiseState::resume(const SolveRequest& request) {
  job_.resume(request);
  shownMember = -1;
  awaitsEnd_ = true;
}

void OptimiseState::restore(SolveOutcome outcome, int member) {
  job_.restore(std::move(outcome));
  original_ = workspace_.original();
  shownMember = member;
  ++searches_;
}

bool OptimiseState::canResume() const {
  return shownSolution() && !isBusy() && !outcome()->isOptimal &&
         infoOf(settings.method.solver).isAnytime;
}

std::string OptimiseState::status() const {
  if (!outcome()) return "No search yet.";
  const SolveOutcome& search = *outcome();
  const Solver solver = search.request.method.solver;
  if (isBusy()) return "Searching…";
  if (!search.best) return "Stopped before the first solution.";
  if (search.isOptimal) return "Optimal: no solution scores more.";
  if (search.wasStopped || !job_.failure().empty()) return "Stopped, with the best so far.";
  if (solver == Solver::Improve) return gainOfImproving(*search.request.start, *search.best);
  if (solver == Solver::Exact)
    return "The best over the reachable points. Shortcuts may give more.";
  const std::optional<BestKnown>& known = workspace_.best();
  const bool wasProvenElsewhere = known && known->isOptimal && search.best->score == known->score;
  return wasProvenElsewhere ? "Finished." : "Finished. Not proven optimal.";
}

Json OptimiseState::document() const {
  return outcome() ? solveDocument(*outcome()) : makeDocument(*workspace_.instance());
}

std::string OptimiseState::summary() const {
  // A screen reader would never finish reading routes that change ten times a second.
  if (isBusy() || !shownSolution()) return status();
  return status() + " " + solutionSummary(workspace_, *shownSolution());
}

}  // namespace toplab
