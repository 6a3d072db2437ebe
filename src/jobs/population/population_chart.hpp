#pragma once

#include "chart/chart.hpp"
#include "jobs/population/population_overview.hpp"

namespace toplab {

/// Score against diversity, with a dot for each run. A dot's id is its run.
Chart populationChart(const Population& population, const PopulationOverview& overview);

}  // namespace toplab
