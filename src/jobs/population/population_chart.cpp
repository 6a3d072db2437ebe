#include "jobs/population/population_chart.hpp"

#include <fmt/core.h>

namespace toplab {

Chart populationChart(const Population& population, const PopulationOverview& overview) {
  DotSeries runs;
  for (int run = 0; run < population.request.runs; ++run) {
    runs.dots.push_back({overview.diversity[run], population.solutions[run].score, run});
  }
  const char* measure = infoOf(population.matrix->measure).name;
  return {.x = {fmt::format("{} (mean to the other runs)", measure)},
          .y = {"Score"},
          .dots = {std::move(runs)}};
}

}  // namespace toplab
