#include "io/write/describe.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "model/text.hpp"

namespace toplab {

std::string_view metricDescription(Metric metric) {
  constexpr std::string_view kDescriptions[]{
      "Euclidean, not rounded",
      "great-circle kilometres",
      "Euclidean, rounded to the nearest whole number (EUC_2D)",
      "Euclidean, rounded up (CEIL_2D)",
      "pseudo-Euclidean, rounded up (ATT)",
      "whole kilometres on TSPLIB's sphere (GEO)",
      "listed in a matrix",
      "Euclidean, cut off after one decimal",
      "Euclidean, cut off after two decimals"};
  return kDescriptions[static_cast<size_t>(metric)];
}

std::string_view depotRole(const Instance& instance, int point) {
  if (point == instance.start())
    return point == instance.end() && !instance.endsAnywhere() ? "depot" : "start";
  return point == instance.end() ? "end" : "";
}

std::vector<std::string> rulesInWords(const Instance& instance, const RulesInUse& rules) {
  const auto count = [&](const auto& test) {
    return std::ranges::count_if(instance.data().points, std::mem_fn(test));
  };
  std::vector<std::string> words;
  if (rules.windows) words.push_back(counted(count(&Point::hasWindow), "time window"));
  if (rules.required) words.push_back(counted(count(&Point::required), "required point"));
  if (rules.excluded) words.push_back(counted(count(&Point::excluded), "excluded point"));
  if (rules.asymmetry) words.emplace_back("trips that differ by direction");
  if (rules.missingLegs)
    words.push_back(counted(std::ranges::count(instance.data().matrix, HUGE_VAL), "missing leg"));
  if (rules.openEnd) words.emplace_back("routes that end anywhere");
  return words;
}

std::string gapText(const BestKnown& best, double score) {
  const char* target = best.isOptimal ? "the optimum" : "the best known";
  if (score == best.score) return fmt::format("Equals {}", target);
  const double gap = std::abs(best.gapOf(score));
  const std::string percent =
      gap < 0.01 ? fmt::format("{:.1g}", gap) : fmt::format("{:.{}f}", gap, gap < 1 ? 2 : 1);
  if (score < best.score)
    return fmt::format("{}% below {}, {}", percent, target, shortNumber(best.score));
  return fmt::format("{}% above the best published score that we know of, {}", percent,
                     shortNumber(best.score));
}

std::string sourceText(const BestKnown& best) {
  return fmt::format("{} of {}: {}\n{}. {}",
                     best.isOptimal ? "The optimum" : "The best published score", best.name,
                     shortNumber(best.score), best.source,
                     best.isOptimal ? "It is proven optimal." : "It may since have been beaten.");
}

std::string pointLabel(const Instance& instance, int point) {
  const std::string& name = instance.point(point).name;
  return name.empty() ? std::to_string(point + 1) : fmt::format("{} ({})", point + 1, name);
}

}  // namespace toplab
