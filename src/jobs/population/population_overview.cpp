#include "jobs/population/population_overview.hpp"

#include <algorithm>
#include <numeric>

namespace toplab {

PopulationOverview OverviewTask::run() const {
  std::vector<int> byScore(solutions.size());
  std::iota(byScore.begin(), byScore.end(), 0);
  std::stable_sort(byScore.begin(), byScore.end(),
                   [&](int a, int b) { return solutions[a].betterThan(solutions[b]); });
  Usage usage = usageOf(*instance, routesOf(solutions));
  const std::vector<double> diversity = matrix.means();
  return {.diversity = diversity,
          .byScore = std::move(byScore),
          .bySimilarity = orderBySimilarity(matrix),
          .pointUse = std::move(usage.points),
          .edgeUse = std::move(usage.edges),
          .scores = summarise(scoresOf(solutions)),
          .meanDiversity = meanOf(diversity)};
}

}  // namespace toplab
