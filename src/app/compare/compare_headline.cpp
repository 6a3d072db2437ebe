#include "app/compare/compare_headline.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "app/shell/welcome.hpp"
#include "jobs/compare/analysis.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

std::string bestMeanText(const Comparison& comparison, const InstanceResults& results) {
  const std::vector<double> means = meansOn(results, kScore);
  if (means.empty() || std::ranges::max(means) == kNoMean) return "No method has a valid run";
  std::string words = "Best mean " + shortNumber(std::ranges::max(means), 1);
  const std::optional<int> leader = soleHighest(means);
  words += leader ? ", by " + comparison.entrants[*leader].label : ", tied";
  if (results.best) words += fmt::format(" (best known {})", shortNumber(results.best->score));
  return words;
}

}  // namespace

CompareHeadline compareHeadline(const CompareState& state) {
  const Comparison& comparison = state.job().comparison();
  if (comparison.results.empty()) return {};
  const InstanceResults* shown =
      comparison.results.size() == 1 || state.shownFigure() ? state.chosenInstance() : nullptr;
  if (shown) {
    return {bestMeanText(comparison, *shown),
            shown->instance ? shown->name + ": " + fleetText(*shown->instance) : shown->name};
  }
  const std::string methods = counted(std::ssize(comparison.entrants), "method");
  if (state.job().isRunning()) {
    return {fmt::format("{} of {} finished", state.job().finished(),
                        counted(std::ssize(comparison.results), "instance")),
            methods};
  }
  const Verdict& verdict = state.verdict();
  return {verdict.brief.empty() ? verdict.headline : verdict.brief, methods + ", by mean score"};
}

}  // namespace toplab
