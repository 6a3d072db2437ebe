#include "jobs/compare/sample_batches.hpp"

#include <algorithm>
#include <iterator>

#include "jobs/tasks/wire.hpp"

namespace toplab {

void SampleBatch::moveTo(std::vector<ImportedSample>& earlier) {
  if (continuesSample) std::ranges::move(samples[0].runs, std::back_inserter(earlier.back().runs));
  std::move(samples.begin() + (continuesSample ? 1 : 0), samples.end(),
            std::back_inserter(earlier));
}

SampleBatch SampleBatcher::next() {
  constexpr size_t kWeightOfBatch = 8'000;
  SampleBatch batch{.continuesSample = runsTaken_ > 0};
  for (size_t weight = 0; weight < kWeightOfBatch && !isDone();) {
    const auto& [method, instance, vehicles, tmax, runs, hasRoutes, standsAlone, bestKnown] =
        rest_.front();
    const std::span<const ImportedRun> untaken = std::span(runs).subspan(runsTaken_);
    auto end = untaken.begin();
    for (; weight < kWeightOfBatch && end != untaken.end(); ++end) weight += end->weight();
    weight += kWeightOfSample;
    batch.samples.push_back({method, instance, vehicles, tmax, std::vector(untaken.begin(), end),
                             hasRoutes, standsAlone, bestKnown});
    runsTaken_ += end - untaken.begin();
    if (end != untaken.end()) break;
    rest_ = rest_.subspan(1);
    runsTaken_ = 0;
  }
  return batch;
}

bool fitInOneBatch(std::span<const ImportedSample> samples) {
  SampleBatcher batcher(samples);
  batcher.next();
  return batcher.isDone();
}

SentSamples::SentSamples(std::span<const ImportedSample> samples, const SharedResults& owner) {
  SampleBatcher batcher(samples);
  first_ = batcher.next();
  if (batcher.isDone()) return;
  rest_.makeNext = [batcher, keeper = owner]() mutable {
    return batcher.isDone() ? std::string() : wire::pack(batcher.next());
  };
}

std::vector<ImportedSample> SentSamples::arrived() const {
  std::vector<ImportedSample> samples = first_.samples;
  for (const std::string& text : rest_.arrived) wire::unpack<SampleBatch>(text).moveTo(samples);
  return samples;
}

}  // namespace toplab
