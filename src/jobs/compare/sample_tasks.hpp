#pragma once

#include "jobs/compare/comparison.hpp"
#include "jobs/compare/sample_batches.hpp"
#include "jobs/population/runs_task.hpp"

/// The ways in which runs become a Sample.
namespace toplab {

struct MeasureTask {
  InstancePtr instance;
  TimedRuns runs;

  using Result = Sample;
  static auto fields(auto& t) { return std::tie(t.instance, t.runs); }
  Result run() const;
};

/// Validates the routes, and scores them anew.
struct ImportedRoutesTask {
  InstancePtr instance;
  SentSamples sample;

  using Result = Sample;
  static auto fields(auto& t) { return std::tie(t.instance, t.sample); }
  Result run() const;
};

/// Takes them on trust.
Sample sampleOfBareScores(const ImportedSample& imported);

}  // namespace toplab
