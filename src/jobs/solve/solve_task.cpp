#include "jobs/solve/solve_task.hpp"

#include <algorithm>

#include "jobs/tasks/stopwatch.hpp"
#include "model/validator.hpp"
#include "search/conflict.hpp"
#include "search/exact.hpp"
#include "search/improve.hpp"
#include "search/optimise.hpp"
#include "search/scatter.hpp"
#include "search/shortcuts.hpp"

namespace toplab {
namespace {

// Holds news back between posts, so that a burst of improvements does not flood the page.
class SolveNews {
 public:
  explicit SolveNews(const Reporter<SolveReport>& reporter) : reporter_(reporter) {}

  void noteBest(const Routes& routes) {
    news_.best = routes;
    news_.foundAt = clock_.seconds();
    if (!std::exchange(hasPostedBest_, true)) post(news_.foundAt);
  }
  void noteReferenceSet(const ReferenceSet::Snapshot& snapshot) { news_.referenceSet = snapshot; }

  // Posts if it is time to, and gives the seconds so far.
  double tick(std::uint64_t iterations) {
    const double now = clock_.seconds();
    news_.iterations = iterations;
    // The score climbs fastest at first, so posts begin close together.
    const double pause = news_.best ? std::min(now / 4, kLongestPause) : kLongestPause;
    if (now >= news_.seconds + pause) post(now);
    return now;
  }

  SolveReport finish(SearchResult result) {
    news_.seconds = clock_.seconds();
    if (!hasPostedBest_) news_.foundAt = news_.seconds;
    news_.best = std::move(result.routes);
    news_.iterations = result.iterations;
    news_.isOptimal = result.isOptimal;
    news_.conflict = std::move(result.conflict);
    return std::move(news_);
  }

 private:
  static constexpr double kLongestPause = 0.1;

  void post(double now) {
    news_.seconds = now;
    reporter_.post(news_);
    news_.best.reset();
    news_.referenceSet.reset();
  }

  const Reporter<SolveReport>& reporter_;
  Stopwatch clock_;
  SolveReport news_;
  bool hasPostedBest_ = false;
};

// A proof cannot be cut short, so the briefest searches, which follow a drag, go without.
bool provesAtOnce(const SolveTask& task) {
  constexpr double kLeastSeconds = 0.1;
  return (task.iterations > 0 || task.seconds >= kLeastSeconds) &&
         task.instance->reachable().size() <= kMostPointsForQuickProof &&
         ShortestWays(*task.instance).visitable().size() <= kMostPointsForQuickProof;
}

SearchResult searchBy(const SolveTask& task, const SearchControl& control, SolveNews& news) {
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
  return optimise(instance, needsRepair ? LocalSearch(instance).improve(task.start) : task.start,
                  task.random, control);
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
  const auto spent = [&](std::uint64_t done) {
    const double now = news.tick(done);
    if (reporter.isCancelled()) return 1.0;
    return std::min(1.0, iterations > 0 ? 1.0 * done / iterations : now / seconds);
  };
  const SearchControl control{spent, [&](const Routes& routes) { news.noteBest(routes); }};
  return news.finish(withVerdictOnRequired(*instance, searchBy(*this, control, news)));
}

}  // namespace toplab
