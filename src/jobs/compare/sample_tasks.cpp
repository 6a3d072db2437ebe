#include "jobs/compare/sample_tasks.hpp"

#include <algorithm>

#include "diversity/matrix.hpp"
#include "model/validator.hpp"

namespace toplab {
namespace {

class SampleMaker {
 public:
  void add(const Solution& solution) {
    if (!solution.valid()) return addFailure();
    valid_.push_back(solution.routes);
    sample_.scores.push_back(solution.score);
    sample_.lengths.push_back(solution.totalLength());
    sample_.visits.push_back(countVisits(solution.routes));
  }
  void addFailure() { sample_.failed.push_back(sample_.runs()); }
  Sample finish(const Instance& instance) {
    sample_.diversity = diversityByEveryMeasure(instance, valid_);
    return std::move(sample_);
  }

 private:
  Sample sample_;
  std::vector<Routes> valid_;
};

void takeStatedFigures(Sample& sample, const ImportedSample& imported) {
  const auto lacksThem = [](const ImportedRun& run) {
    return run.hasScore() && run.figures.empty();
  };
  if (std::ranges::any_of(imported.runs, lacksThem)) return;
  sample.diversity.resize(measures().size());
  for (const ImportedRun& run : imported.runs) {
    if (!run.hasScore()) continue;
    sample.visits.push_back(static_cast<int>(std::min(run.figures[0], 1e9)));
    sample.lengths.push_back(run.figures[1]);
    for (size_t measure = 0; measure < sample.diversity.size(); ++measure)
      sample.diversity[measure].push_back(run.figures[2 + measure]);
  }
}

}  // namespace

Sample MeasureTask::run() const {
  SampleMaker maker;
  for (const Solution& solution : runs.solutions) maker.add(solution);
  Sample sample = maker.finish(*instance);
  sample.secondsPerRun = runs.seconds / static_cast<double>(runs.solutions.size());
  return sample;
}

Sample ImportedRoutesTask::run() const {
  SampleMaker maker;
  const std::vector<ImportedSample> arrived = sample.arrived();
  for (const ImportedRun& each : arrived.at(0).runs)
    each.hasScore() ? maker.add(evaluate(*instance, each.routes, "")) : maker.addFailure();
  return maker.finish(*instance);
}

Sample sampleOfBareScores(const ImportedSample& imported) {
  Sample sample{.imported = &imported};
  sample.scores.reserve(imported.runs.size());
  for (const ImportedRun& run : imported.runs)
    run.hasScore() ? sample.scores.push_back(run.score) : sample.failed.push_back(sample.runs());
  takeStatedFigures(sample, imported);
  return sample;
}

}  // namespace toplab
