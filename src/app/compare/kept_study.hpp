#pragma once

#include "app/workspace/result_store.hpp"
#include "io/link/content.hpp"
#include "io/results/stored_results.hpp"
#include "jobs/compare/comparison.hpp"
#include "jobs/compare/published.hpp"
#include "model/limits.hpp"

namespace toplab {

/// What a study's settings and its request have in common.
template <class Study>
void describeRunsOfStudy(Fields& fields, Study& study, InstanceCodec& codec) {
  codec.instances(fields, 1, study.instances);
  bool hasOwnMethods = study.methods != paperMethods();
  fields.flag(2, hasOwnMethods);
  if (hasOwnMethods) {
    fields.list(3, study.methods, kMaxComparedMethods, describeMethod);
  } else {
    study.methods = paperMethods();
  }
  fields.whole(4, study.runs, 51, 1, kMaxPopulation);
  describeSeed(fields, 5, study.seed);
  describeImportedResults(fields, 8, study.imported);
  fields.whole(9, study.boundIterations, 0, 0, kMaxRunIterations);
}

/// Keeps a finished study. Throws InputError when it is too large.
void keepStudy(ResultStore& store, Comparison comparison);
/// The results of this very request, if they were kept.
std::optional<Comparison> keptStudy(const ResultStore& store, const CompareRequest& request);

/// Notes the study as the latest of an instance that takes part in it.
void keepStudyOf(ResultStore& store, const InstancePtr& instance, CompareRequest request);
std::optional<CompareRequest> keptStudyOf(const ResultStore& store, const InstancePtr& instance);

}  // namespace toplab
