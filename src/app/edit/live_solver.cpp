#include "app/edit/live_solver.hpp"

#include <algorithm>
#include <utility>

namespace toplab {
namespace {

constexpr int kLiveStages = 7;

// A drag sees only first stages. All seven take about a second on a benchmark instance.
double liveStageSeconds(int stage, int points) {
  return std::min(0.04 * (1 << stage), 0.16) + 3e-5 * points;
}

}  // namespace

void LiveSolver::follow() {
  if (std::exchange(offeredRevision_, job_.revision()) != job_.revision()) offerFindings();
  if (job_.isRunning() || workspace_.plan().isSettled) return;
  const SolveOutcome& search = job_.outcome();
  if (search.request.instance != workspace_.instance()) {
    job_.clear();
  } else if (search.stages == kLiveStages || !job_.failure().empty()) {
    if (!job_.failure().empty()) workspace_.notices.fail(job_.failure());
    return workspace_.settlePlan();
  }
  startStage();
}

void LiveSolver::pause() {
  if (job_.outcome().request.instance) job_.clear();
}

void LiveSolver::offerFindings() {
  const Plan& plan = workspace_.plan();
  if (!job_.outcome().firstSolutionSeconds || plan.isSettled) return;
  SolveOutcome found = job_.outcome();
  if (found.request.instance != workspace_.instance()) {
    // During a drag, every stage ends on an instance that has moved on.
    if (plan.isSearched()) return;
    const std::vector<int> newNumbers = renumbering(pointsOfJob_, workspace_.pointIds());
    if (std::ranges::max(newNumbers) < 0) return;
    return workspace_.offer(carriedOver(found.best->routes, newNumbers, workspace_.instance()));
  }
  // The search that found the plan stays with it, unless this one has more to tell.
  if (plan.isSearched() && plan.search != lastOffered_.lock() && !found.isOptimal &&
      !found.best->betterThan(*plan.routes())) {
    return;
  }
  found.best->method = methodId({Heuristic::Automatic});
  found.wasStopped = isRunning();
  workspace_.offer(std::move(found));
  lastOffered_ = plan.search;
}

void LiveSolver::startStage() {
  pointsOfJob_ = workspace_.pointIds();
  SolveRequest request{.instance = workspace_.instance(),
                       .seconds = liveStageSeconds(job_.outcome().stages, pointsOfJob_->size()),
                       .seed = ++seed_,
                       .workers = 1};
  if (const Solution* routes = workspace_.plan().routes()) request.start = *routes;
  job_.resume(request);
}

}  // namespace toplab
