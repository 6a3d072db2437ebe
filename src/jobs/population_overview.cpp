#include "jobs/population_overview.hpp"

#include <algorithm>
#include <numeric>

namespace toplab {

PopulationOverview OverviewTask::run() const {
  std::vector<int> byScore(solutions.size());
  std::iota(byScore.begin(), byScore.end(), 0);
  std::stable_sort(byScore.begin(), byScore.end(),
                   [&](int a, int b) { return solutions[a].betterThan(solutions[b]); });
  Usage usage = usageOf(*instance, routesOf(solutions));
  return {matrix.means(), std::move(byScore), orderBySimilarity(matrix), std::move(usage.points),
          std::move(usage.edges)};
}

}  // namespace toplab
