#pragma once

#include <algorithm>
#include <utility>

#include "jobs/tasks/stopwatch.hpp"
#include "jobs/tasks/task_group.hpp"
#include "search/control.hpp"
#include "search/large/shift.hpp"
#include "search/scatter/reference_set.hpp"

namespace toplab {

/// What a worker has to tell. Progress leaves out what has not changed.
struct SolveReport {
  std::optional<Routes> best;
  std::optional<ReferenceSet::Snapshot> referenceSet;
  double foundAt = 0;  ///< When the best was found, in seconds of this task.
  double seconds = 0;
  std::uint64_t iterations = 0;
  bool isOptimal = false;
  std::vector<int> conflict;
  std::optional<double> bound;   ///< No valid routes score more.
  annealing::Findings findings;  ///< At the end of a shift.

  static auto fields(auto& r) {
    return std::tie(r.best, r.referenceSet, r.foundAt, r.seconds, r.iterations, r.isOptimal,
                    r.conflict, r.bound, r.findings);
  }
};

/// Holds news back between posts, so that a burst of improvements does not flood the page.
class SolveNews {
 public:
  explicit SolveNews(const Reporter<SolveReport>& reporter) : reporter_(reporter) {}

  void noteBest(const Routes& routes) {
    news_.best = routes;
    news_.foundAt = clock_.seconds();
    if (!std::exchange(hasPostedBest_, true)) post(news_.foundAt);
  }
  void noteReferenceSet(const ReferenceSet::Snapshot& snapshot) { news_.referenceSet = snapshot; }
  void noteBound(double bound) { news_.bound = bound; }

  /// Posts if it is time to, and gives the share that is spent: of `mostIterations` if that is not
  /// 0, and else of `mostSeconds`.
  double spent(std::uint64_t iterations, double mostSeconds, std::uint64_t mostIterations) {
    const double now = clock_.seconds();
    news_.iterations = iterations;
    // The score climbs fastest at first, so posts begin close together.
    const double pause =
        news_.best || news_.bound ? std::min(now / 4, kLongestPause) : kLongestPause;
    if (now >= news_.seconds + pause) post(now);
    if (reporter_.isCancelled()) return 1;
    return std::min(1.0,
                    mostIterations > 0 ? 1.0 * iterations / mostIterations : now / mostSeconds);
  }

  SolveReport finish(SearchResult result) {
    news_.seconds = clock_.seconds();
    if (!hasPostedBest_) news_.foundAt = news_.seconds;
    if (!result.routes.empty()) news_.best = std::move(result.routes);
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
    news_.bound.reset();
    news_.referenceSet.reset();
  }

  const Reporter<SolveReport>& reporter_;
  Stopwatch clock_;
  SolveReport news_;
  bool hasPostedBest_ = false;
};

}  // namespace toplab
