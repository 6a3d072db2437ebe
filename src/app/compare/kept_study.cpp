#include "app/compare/kept_study.hpp"

#include <fmt/core.h>

#include "model/random.hpp"

namespace toplab {
namespace {

std::string keyOfStudy(const CompareRequest& request) {
  std::uint64_t hash = scramble(scramble(request.seed) ^ request.runs);
  for (const InstancePtr& each : request.instances) hash = scramble(hash ^ problemKey(*each));
  for (const Method& method : request.methods) {
    for (const char letter : methodId(method) + ',') hash = scramble(hash ^ letter);
  }
  if (request.boundIterations > 0) hash = scramble(hash ^ request.boundIterations);
  return fmt::format("study.{:016x}", hash);
}

std::string keyOfLatestStudy(const Instance& instance) {
  return fmt::format("compared.{:016x}", problemKey(instance));
}

void describeSample(Fields& fields, Sample& sample, int runs) {
  auto& [scores, lengths, visits, diversity, secondsPerRun, failed, imported] = sample;
  std::vector<double> numbers(failed.begin(), failed.end());
  fields.numbers(5, numbers);
  failed.clear();
  for (const double number : numbers) {
    if (number < (failed.empty() ? 0 : failed.back() + 1) || number >= runs) rejectDamagedLink();
    failed.push_back(static_cast<int>(number));
  }
  const auto column = [&](int tag, std::vector<double>& values) {
    fields.numbers(tag, values);
    if (std::ssize(values) + std::ssize(numbers) != runs) rejectDamagedLink();
  };
  column(1, scores);
  column(2, lengths);
  std::vector<double> counts(visits.begin(), visits.end());
  column(3, counts);
  visits.clear();
  for (const double count : counts)
    visits.push_back(static_cast<int>(std::clamp<double>(count, 0, kMaxPoints)));
  fields.number(4, secondsPerRun, 0, 0, kMaxMagnitude);
  constexpr int kTagOfFirstMeasure = 16;
  diversity.resize(measures().size());
  for (int measure = 0; measure < std::ssize(diversity); ++measure)
    column(kTagOfFirstMeasure + measure, diversity[measure]);
}

void describeSamples(Fields& fields, Comparison& comparison) {
  const CompareRequest& request = comparison.request;
  std::vector<std::vector<Sample>> all;
  all.reserve(comparison.results.size());
  // Imported results are no part of what is kept: the request brings them.
  for (const InstanceResults& results : comparison.results)
    all.emplace_back(results.samples.begin(), results.samples.begin() + results.ownSamples);
  fields.list(1, all, request.instances.size(), [&](Fields& f, std::vector<Sample>& samples) {
    f.list(1, samples, request.methods.size(),
           [&](Fields& each, Sample& sample) { describeSample(each, sample, request.runs); });
    if (samples.size() != request.methods.size()) rejectDamagedLink();
  });
  if (all.empty() || all.size() != request.instances.size()) rejectDamagedLink();
  for (size_t index = 0; index < all.size(); ++index)
    std::ranges::move(all[index], comparison.results[index].samples.begin());
}

void describeBounds(Fields& fields, Comparison& comparison) {
  std::vector<InstanceResults*> bounded;
  std::vector<ProvenBound> bounds;
  for (InstanceResults& results : comparison.results) {
    if (results.needsBound) bounded.push_back(&results);
    if (results.bound) bounds.push_back(*results.bound);
  }
  fields.list(2, bounds, bounded.size(), [](Fields& f, ProvenBound& bound) {
    f.number(1, bound.score, 0, 0, kMaxMagnitude * kMaxPoints);
    f.flag(2, bound.isOptimal);
  });
  if (bounds.size() != bounded.size()) rejectDamagedLink();
  try {
    for (size_t index = 0; index < bounds.size(); ++index) bounded[index]->keep(bounds[index]);
  } catch (const std::logic_error&) {
    rejectDamagedLink();  // So the study runs again, which tells damage from a false proof.
  }
}

void describeResults(Fields& fields, Comparison& comparison) {
  describeSamples(fields, comparison);
  describeBounds(fields, comparison);
}

// The instance itself is at hand, so only its place among the others is stored.
void describeLatestStudy(Fields& fields, CompareRequest& request, const InstancePtr& instance) {
  std::vector<InstancePtr>& instances = request.instances;
  const auto own = std::ranges::find_if(
      instances, [&](const InstancePtr& each) { return each->data() == instance->data(); });
  auto place = own - instances.begin();
  if (own != instances.end()) instances.erase(own);
  InstanceCodec codec;
  describeRunsOfStudy(fields, request, codec);
  fields.whole(6, place, 0, 0, std::ssize(instances));
  instances.insert(instances.begin() + place, instance);
}

}  // namespace

void keepStudy(ResultStore& store, Comparison comparison) {
  store.write(keyOfStudy(comparison.request), ResultStore::Worth::Major,
              [&](Fields& f) { describeResults(f, comparison); });
}

std::optional<Comparison> keptStudy(const ResultStore& store, const CompareRequest& request) {
  if (request.methods.empty()) return std::nullopt;
  Comparison comparison(request);
  if (!store.read(keyOfStudy(request), [&](Fields& f) { describeResults(f, comparison); }))
    return std::nullopt;
  return comparison;
}

void keepStudyOf(ResultStore& store, const InstancePtr& instance, CompareRequest request) {
  store.write(keyOfLatestStudy(*instance), ResultStore::Worth::Major,
              [&](Fields& f) { describeLatestStudy(f, request, instance); });
}

std::optional<CompareRequest> keptStudyOf(const ResultStore& store, const InstancePtr& instance) {
  CompareRequest request;
  const auto describe = [&](Fields& f) { describeLatestStudy(f, request, instance); };
  if (!store.read(keyOfLatestStudy(*instance), describe)) return std::nullopt;
  return request;
}

}  // namespace toplab
