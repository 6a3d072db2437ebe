#pragma once

#include "io/results/imported_results.hpp"
#include "jobs/tasks/bulk.hpp"

/// Imported runs are too many small things to copy within a frame, so they pass between the page
/// and a worker in batches.
namespace toplab {

struct SampleBatch {
  std::vector<ImportedSample> samples;
  bool continuesSample = false;  ///< Its first sample is more of the last one before.

  void moveTo(std::vector<ImportedSample>& earlier);
  static auto fields(auto& b) { return std::tie(b.samples, b.continuesSample); }
};

class SampleBatcher {
 public:
  explicit SampleBatcher(std::span<const ImportedSample> samples) : rest_(samples) {}

  bool isDone() const { return rest_.empty(); }
  SampleBatch next();

 private:
  std::span<const ImportedSample> rest_;
  size_t runsTaken_ = 0;  // Of the first of the rest.
};

bool fitInOneBatch(std::span<const ImportedSample> samples);

/// A member of a task.
class SentSamples {
 public:
  SentSamples() = default;
  /// The samples lie within `owner`.
  SentSamples(std::span<const ImportedSample> samples, const SharedResults& owner);

  /// In the worker.
  std::vector<ImportedSample> arrived() const;
  static auto fields(auto& s) { return std::tie(s.first_, s.rest_); }

 private:
  SampleBatch first_;
  wire::LateTexts rest_;
};

}  // namespace toplab
