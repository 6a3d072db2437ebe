#include "jobs/solve/solve_task.hpp"

#include <algorithm>

#include "model/validator.hpp"
#include "search/conflict.hpp"
#include "search/exact.hpp"
#include "search/improve.hpp"
#include "search/optimise.hpp"
#include "search/scatter.hpp"
#include "search/shortcuts.hpp"

namespace toplab {
namespace {

// A proof cannot be cut short, so the briefest searches, which follow a drag, go without.
bool provesAtOnce(const SolveTask& task) {
  constexpr double kLeastSeconds = 0.1;
  return (task.iterations > 0 || task.seconds >= kLeastSeconds) &&
         task.instance->reachable().size() <= kMostPointsForQuickProof &&
         ShortestWays(*task.instance).visitable().size() <= kMostPointsForQuickProof;
}

SearchResult searchBy(const SolveTask& task, const SearchControl& control, SolveNews& news,
                      annealing::Shift* shift) {
  const Instance& instance = *task.instance;
  const Heuristic search = task.method.heuristic;
  if (task.method.scatter) {
    return scatterSearch(
        instance,
        {task.method, task.start, [&](const auto& snapshot) { news.noteReferenceSet(snapshot); }},
        task.random, control);
  }
  if (search == Heuristic::LocalSearch) return {LocalSearch(instance).improve(task.start), 1};
  if (search == Heuristic::Exact || provesAtOnce(task)) return solveExactly(instance);
  const bool needsRepair = !evaluate(instance, task.start, "").canBeDriven();
  return optimiseInShift(instance,
                         needsRepair ? LocalSearch(instance).improve(task.start) : task.start,
                         task.random, control, shift);
}

// Routes that miss a required point are never optimal, and the user should know if none can do
// better.
SearchResult withVerdictOnRequired(const Instance& instance, SearchResult result) {
  if (instance.required().empty()) return result;
  const std::vector<int> missed = evaluate(instance, result.routes, "").missed;
  if (missed.empty()) return result;
  result.isOptimal = false;
  if (result.conflict.empty()) result.conflict = findConflict(instance, missed);
  return result;
}

}  // namespace

SolveReport SolveTask::run(const Reporter<SolveReport>& reporter) const {
  SolveNews news(reporter);
  const auto spent = [&](std::uint64_t done) { return news.spent(done, seconds, iterations); };
  const SearchControl control{spent, [&](const Routes& routes) { news.noteBest(routes); }};
  std::optional<annealing::Shift> worked = shift;
  SearchResult result = searchBy(*this, control, news, worked ? &*worked : nullptr);
  SolveReport report = news.finish(withVerdictOnRequired(*instance, std::move(result)));
  if (worked) report.findings = std::move(worked->findings);
  return report;
}

}  // namespace toplab
