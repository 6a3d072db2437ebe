#include "app/optimise/optimise_state.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include <utility>

#include "app/views/solution_summary.hpp"
#include "io/document/document.hpp"
#include "jobs/solve/solve_document.hpp"
#include "model/text.hpp"

namespace toplab {

void OptimiseState::update(bool isShown) {
  if (std::exchange(shownOn_, workspace_.instance()) != workspace_.instance() && !showsJob())
    showPlan();
  if (showsJob()) offerJob();
  if (!isBusy() && std::exchange(awaitsEnd_, false) && !job_.failure().empty())
    workspace_.notices.fail(job_.failure());
  if (!isShown && !isBusy()) showsJob_ = false;
  // Whoever changes the instance of a solution wants to see what that does to it.
  const Plan& plan = workspace_.plan();
  if (isShown && plan.search && !plan.isSearched() && !showsJob()) start(briefRequest());
}

void OptimiseState::offerJob() {
  if (std::exchange(offeredRevision_, job_.revision()) == job_.revision()) return;
  SolveOutcome search = job_.outcome();
  search.wasStopped |= isBusy();
  const bool isThorough =
      search.request.method.heuristic == Heuristic::Automatic && !search.wasStopped;
  workspace_.offer(std::move(search));
  if (isThorough) workspace_.settlePlan();
}

SolveRequest OptimiseState::briefRequest() const {
  SolveRequest brief = request();
  brief.iterations.reset();
  brief.seconds = settings.seconds > 0 ? std::min(settings.seconds, kDefaultSolveSeconds)
                                       : kDefaultSolveSeconds;
  const Heuristic solver = brief.method.heuristic;
  if (solver == Heuristic::LocalSearch || brief.lowersBound())
    brief.method = {Heuristic::Automatic};
  if (const Solution* routes = workspace_.plan().routes()) {
    brief.start = *routes;
    brief.start->method = searchId(brief.method);
  }
  return brief;
}

const SolveOutcome* OptimiseState::outcome() const {
  if (showsJob()) return &job_.outcome();
  return workspace_.plan().isSearched() ? workspace_.plan().search.get() : nullptr;
}

bool OptimiseState::hasCurve() const {
  const SolveOutcome* search = outcome();
  if (!search || (!isBusy() && search->seconds == 0)) return false;
  const Method& method = search->request.method;
  const bool isQuickProof = method.heuristic == Heuristic::Automatic &&
                            (isBusy() || search->isOptimal || !search->conflict.empty()) &&
                            workspace_.instance()->reachable().size() <= kMostPointsForQuickProof;
  return !isQuickProof && (search->stages > 1 || search->request.isAnytime());
}

bool OptimiseState::isBehindPlan() const {
  const Solution* best = workspace_.plan().routes();
  if (!best || !showsJob() || isBusy()) return false;
  return !job_.outcome().best || ranksBelow(*job_.outcome().best, *best);
}

void OptimiseState::showPlan() {
  job_.clear();
  showsJob_ = false;
  shownMember = -1;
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

void OptimiseState::noteStart() {
  shownMember = -1;
  showsJob_ = awaitsEnd_ = true;
}

void OptimiseState::start(const SolveRequest& request) {
  job_.start(request);
  noteStart();
  workspace_.view = ViewId::Optimise;
  ++searches_;
}

void OptimiseState::startAfresh(const SolveRequest& request) {
  start(request);
  workspace_.forgetPlan();
}

void OptimiseState::improve(const Solution& solution) {
  start({.instance = workspace_.instance(), .method = {Heuristic::LocalSearch}, .start = solution});
}

void OptimiseState::resume(const SolveRequest& request) {
  if (!showsJob()) job_.restore(outcome() ? *outcome() : SolveOutcome());
  job_.resume(request);
  noteStart();
}

void OptimiseState::restore(SolveOutcome outcome, int member) {
  job_.restore(std::move(outcome));
  showsJob_ = true;
  shownOn_ = workspace_.instance();
  if (showsJob()) offerJob();
  shownMember = member;
  ++searches_;
}

bool OptimiseState::canResume() const {
  return shownSolution() && !isBusy() && !outcome()->isOptimal && request().isAnytime();
}

bool OptimiseState::canProve() const {
  const SolveOutcome* search = outcome();
  if (!search || !search->best || isBusy() || isBehindPlan()) return false;
  const Plan& plan = workspace_.plan();
  const bool isSettled =
      search->isOptimal || !search->conflict.empty() || (plan.search && plan.search->isOptimal);
  // Weighing every set again would give the same answer.
  const bool wasWeighed = search->request.weighsEverySet();
  return !isSettled && (!wasWeighed || search->wasStopped);
}

SolveRequest OptimiseState::proofRequest() const {
  constexpr double kFirstProofSeconds = 10;
  const SolveRequest& last = outcome()->request;
  // Each proof starts anew, so only a longer one gets further.
  const double lastSeconds =
      last.lowersBound() && !outcome()->wasStopped ? last.seconds.value_or(0) : 0;
  return {.instance = workspace_.instance(),
          .method = {Heuristic::Exact},
          .seconds = std::clamp(3 * lastSeconds, kFirstProofSeconds, kMaxSolveSeconds),
          .seed = settings.seed,
          .workers = settings.workers};
}

std::string OptimiseState::status() const {
  if (!outcome()) return "No search yet.";
  const SolveOutcome& search = *outcome();
  const Heuristic solver = search.request.method.heuristic;
  if (isBusy())
    return search.request.lowersBound() && search.upperBound() ? "Proving…" : "Searching…";
  if (!search.best) return "Stopped before the first solution.";
  if (!search.best->valid()) {
    if (isBehindPlan()) return "Finished, with less than the best so far.";
    return search.wasStopped && search.conflict.empty()
               ? "Stopped before every required point was served."
               : missedRequiredText(search);
  }
  const Plan& plan = workspace_.plan();
  const bool isProven = search.isOptimal || (plan.search && plan.search->isOptimal &&
                                             plan.routes()->score == search.best->score);
  if (isProven && solver != Heuristic::LocalSearch) return "Optimal: no solution scores more.";
  if (solver != Heuristic::LocalSearch && !isBehindPlan()) {
    if (std::string bound = boundText(search); !bound.empty()) return bound;
    const bool isPlan = plan.search && plan.routes()->score == search.best->score;
    if (std::string bound = isPlan ? boundText(*plan.search) : ""; !bound.empty()) return bound;
  }
  if (search.wasStopped || !job_.failure().empty()) return "Stopped, with the best so far.";
  if (solver == Heuristic::LocalSearch) return gainOfImproving(*search.request.start, *search.best);
  if (isBehindPlan()) return "Finished, with less than the best so far.";
  if (search.request.weighsEverySet())
    return "The best over the reachable points. Shortcuts may give more.";
  const std::optional<BestKnown>& known = workspace_.best();
  const bool wasProvenElsewhere = known && known->isOptimal && search.best->score == known->score;
  return wasProvenElsewhere ? "Finished." : "Finished. Not proven optimal.";
}

Json OptimiseState::document() const {
  Json document = outcome() ? solveDocument(*outcome()) : makeDocument(*workspace_.instance());
  if (isBehindPlan()) document["best_score"] = jsonNumber(workspace_.plan().routes()->score);
  return document;
}

std::string OptimiseState::summary() const {
  // A screen reader would never finish reading routes that change ten times a second.
  if (isBusy() || !shownSolution()) return status();
  std::string text = status() + " " + solutionSummary(workspace_, *shownSolution());
  for (const std::string& violation : shownSolution()->violations) text += " " + violation;
  return text;
}

}  // namespace toplab
