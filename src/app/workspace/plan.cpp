#include "app/workspace/plan.hpp"

#include "app/workspace/carry_over.hpp"
#include "model/validator.hpp"

namespace toplab {

bool ranksBelow(const Solution& a, const Solution& b) {
  if (a.missed.size() != b.missed.size()) return a.missed.size() > b.missed.size();
  return a.score < b.score;
}

SolveOutcome outcomeOfRoutes(InstancePtr instance, Solution routes, bool isSearched) {
  const double score = routes.score;
  return {
      .request = {.instance = std::move(instance), .seconds = kDefaultSolveSeconds, .workers = 1},
      .best = std::move(routes),
      .history = {{0, score}},
      .stages = isSearched ? 1 : 0};
}

Plan movedTo(const Plan& plan, const InstancePtr& instance) {
  if (!plan.search) return plan;
  SolveOutcome search = *plan.search;
  search.request.instance = instance;
  // What is said of a missed point has names and times of day in it.
  if (!search.best->valid())
    search.best = certify(*instance, search.best->routes, search.best->method);
  return {std::make_shared<const SolveOutcome>(std::move(search)), plan.isSettled};
}

SolveOutcome carriedOver(const Routes& routes, std::span<const int> newNumbers,
                         const InstancePtr& instance) {
  return outcomeOfRoutes(
      instance, certify(*instance, carryOver(routes, newNumbers, *instance), kRepairedMethod),
      false);
}

}  // namespace toplab
