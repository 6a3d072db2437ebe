#include "jobs/compare/gap_reference.hpp"

#include <algorithm>
#include <array>

#include "jobs/compare/table_cells.hpp"
#include "jobs/rounding.hpp"
#include "stats/summary.hpp"

namespace toplab {
namespace {

constexpr std::array kGapBases{GapBasis::BestKnown, GapBasis::Bound, GapBasis::BestRun};

std::ptrdiff_t countMeasuredFrom(GapBasis reference,
                                 std::span<const InstanceResults* const> instances) {
  return std::ranges::count_if(instances, [&](const InstanceResults* each) {
    return gapReferenceOf(*each) == reference && hasScoreToReach(*each);
  });
}

const char* phraseFor(GapBasis reference) {
  if (reference == GapBasis::BestKnown) return "the best known scores";
  return reference == GapBasis::Bound ? "proven upper bounds" : "the best run of any method";
}

}  // namespace

GapBasis gapReferenceOf(const InstanceResults& results) {
  if (results.best) return GapBasis::BestKnown;
  return results.bound ? GapBasis::Bound : GapBasis::BestRun;
}

double referenceScoreOf(const InstanceResults& results) {
  if (results.best) return results.best->score;
  if (results.bound) return results.bound->score;
  double best = 0;
  for (const Sample& sample : results.samples) best = std::max(best, highestOf(sample.scores));
  return best;
}

bool hasScoreToReach(const InstanceResults& results) {
  if (results.best || results.bound) return referenceScoreOf(results) > 0;
  return std::ranges::any_of(results.samples,
                             [](const Sample& each) { return highestOf(each.scores) > 0; });
}

const char* wordsFor(GapBasis reference) {
  if (reference == GapBasis::BestKnown) return "best known";
  return reference == GapBasis::Bound ? "upper bound" : "best run";
}

bool hasAnyBound(std::span<const InstanceResults* const> instances) {
  return std::ranges::any_of(instances,
                             [](const InstanceResults* each) { return each->bound.has_value(); });
}

std::vector<GapBasis> gapReferencesOf(std::span<const InstanceResults* const> instances) {
  std::vector<GapBasis> references;
  for (const GapBasis each : kGapBases) {
    if (countMeasuredFrom(each, instances) > 0) references.push_back(each);
  }
  return references;
}

std::string boundLabel(const ProvenBound& bound) {
  return bound.isOptimal ? "Optimum " + shortNumber(bound.score)
                         : "Upper bound " + shortNumber(roundedUpTo(bound.score, 2));
}

TableCell gapCell(double gap, int decimals, bool isFromBound) {
  TableCell cell = numberCell(gap, decimals);
  if (isFromBound) cell.text = numberCell(roundedUpTo(gap, decimals), decimals).text;
  return cell;
}

std::string gapTitle(std::string_view title, std::span<const InstanceResults* const> instances) {
  if (countMeasuredFrom(GapBasis::Bound, instances) == 0) return std::string(title);
  const bool isMixed = gapReferencesOf(instances).size() > 1;
  return fmt::format("{} {}", title, isMixed ? "partly from bounds" : "at most");
}

std::string gapReferenceSentence(std::span<const InstanceResults* const> instances) {
  std::string text;
  auto empty = std::ssize(instances);
  for (const GapBasis reference : gapReferencesOf(instances)) {
    const auto count = countMeasuredFrom(reference, instances);
    text += text.empty() ? "Gaps are" : ", and on " + counted(count, "instance");
    text.append(" from ").append(phraseFor(reference));
    empty -= count;
  }
  text += text.empty() ? "Gaps are from the best run of any method." : ".";
  if (countMeasuredFrom(GapBasis::Bound, instances) > 0)
    text.append(" ").append(kMeaningOfBoundGap);
  if (empty == 0) return text;
  return fmt::format("{} Left out: {} where nothing is scored.", text, counted(empty, "instance"));
}

}  // namespace toplab
