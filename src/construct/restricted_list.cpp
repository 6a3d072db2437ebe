#include "construct/restricted_list.hpp"

#include "construct/formula/rule_values.hpp"

namespace toplab {
namespace {

int drawFrom(const std::vector<Candidate>& restricted, Random& random) {
  return restricted[random.below(static_cast<int>(restricted.size()))].point;
}

}  // namespace

Choice drawAmongBestFew(std::span<const Candidate> candidates, size_t size, Random& random,
                        std::vector<Candidate>& restricted) {
  restricted.clear();
  if (candidates.empty()) return {.rule = Rule::BestFew};
  // Insertion keeps the list sorted.
  for (const Candidate& candidate : candidates) {
    if (restricted.size() < size) {
      restricted.emplace_back();
    } else if (candidate.value <= restricted.back().value) {
      continue;
    }
    size_t place = restricted.size() - 1;
    for (; place > 0 && restricted[place - 1].value < candidate.value; --place) {
      restricted[place] = restricted[place - 1];
    }
    restricted[place] = candidate;
  }
  // A point without a value has its turn only when no other is left.
  while (restricted.back().value == kNoValue && restricted.front().value != kNoValue) {
    restricted.pop_back();
  }
  return {.point = drawFrom(restricted, random),
          .rule = Rule::BestFew,
          .threshold = restricted.back().value};
}

Choice drawAboveThreshold(std::span<const Candidate> candidates, std::optional<double> alpha,
                          Random& random, std::vector<Candidate>& restricted) {
  restricted.clear();
  if (candidates.empty()) return {.rule = Rule::AboveThreshold};
  const auto [lowest, highest] = rangeOfValues(candidates);
  const double share = alpha ? *alpha : random.unit();
  // Rounding could lift the threshold above the best value and leave the list empty.
  const double threshold =
      lowest == highest ? highest : std::min(highest, lowest + share * (highest - lowest));
  for (const Candidate& candidate : candidates) {
    if (candidate.value >= threshold) restricted.push_back(candidate);
  }
  return {.point = drawFrom(restricted, random),
          .rule = Rule::AboveThreshold,
          .alpha = share,
          .threshold = threshold};
}

std::pair<double, double> rangeOfValues(std::span<const Candidate> candidates) {
  double lowest = HUGE_VAL, highest = kNoValue;
  for (const Candidate& candidate : candidates) {
    lowest = std::min(lowest, candidate.value);
    highest = std::max(highest, candidate.value);
  }
  if (lowest != kNoValue) return {lowest, highest};
  lowest = highest;
  for (const Candidate& candidate : candidates) {
    if (candidate.value != kNoValue) lowest = std::min(lowest, candidate.value);
  }
  return {lowest, highest};
}

}  // namespace toplab
