#pragma once

#include "diversity/usage.hpp"
#include "jobs/population/population_job.hpp"
#include "stats/summary.hpp"

namespace toplab {

/// What the page shows about a population besides its matrix.
struct PopulationOverview {
  std::vector<double> diversity;  ///< Of each run.
  std::vector<int> byScore;       ///< The runs, best first.
  std::vector<int> bySimilarity;
  std::vector<double> pointUse;
  std::vector<EdgeUse> edgeUse;
  Summary scores;
  double meanDiversity = 0;

  static auto fields(auto& o) {
    return std::tie(o.diversity, o.byScore, o.bySimilarity, o.pointUse, o.edgeUse, o.scores,
                    o.meanDiversity);
  }
};

struct OverviewTask {
  InstancePtr instance;
  std::vector<Solution> solutions;
  DiversityMatrix matrix;

  using Result = PopulationOverview;
  static auto fields(auto& t) { return std::tie(t.instance, t.solutions, t.matrix); }
  Result run() const;
};

}  // namespace toplab
