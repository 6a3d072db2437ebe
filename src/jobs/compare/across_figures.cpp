#include "jobs/compare/across_figures.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "chart/rank_diagram.hpp"
#include "chart/svg.hpp"
#include "jobs/compare/across.hpp"
#include "jobs/compare/analysis.hpp"
#include "jobs/compare/notes.hpp"
#include "model/error.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

const std::string& nameWithin(const Entrant& entrant, const DrawingStyle& style) {
  return style.width < 480 ? entrant.label : entrant.name;
}

Chart gapChart(const std::vector<SetGaps>& sets, const Comparison& comparison,
               const DrawingStyle& style) {
  const std::vector<const InstanceResults*> finished = comparison.finished();
  Chart chart{.title = "Mean gap by benchmark set",
              .x = {.title = "Set (instances)"},
              .y = {.title = hasAnyBound(finished) ? gapTitle("Gap %", finished)
                                                   : "Gap % (lower is better)"},
              .remark = "Bars are 95% confidence intervals over the instances. " +
                        gapReferenceSentence(finished)};
  const int entrants = static_cast<int>(comparison.entrants.size());
  for (int entrant = 0; entrant < entrants; ++entrant)
    chart.intervals.push_back({nameWithin(comparison.entrants[entrant], style), entrant});
  const double step = std::min(0.14, 0.76 / entrants);
  bool isAnyBelowZero = false;
  for (int place = 0; place < std::ssize(sets); ++place) {
    chart.x.categories.push_back(fmt::format("{} ({})", sets[place].set, sets[place].instances));
    for (const MeanGap& gap : sets[place].gaps) {
      const double x = place + step * (gap.entrant - (entrants - 1) / 2.0);
      chart.intervals[gap.entrant].points.push_back({x, gap.mean, gap.margin.value_or(0)});
      isAnyBelowZero |= gap.mean < gap.margin.value_or(0);
    }
  }
  if (!isAnyBelowZero) chart.y.min = 0;
  return chart;
}

Chart profileChart(const Comparison& comparison, const DrawingStyle& style) {
  constexpr double kWidestRatio = 10;
  const Profiles profiles = profilesOf(comparison);
  double widest = 1;
  for (const auto& steps : profiles.steps) widest = std::max(widest, steps.back().ratio);
  const double end = std::min(kWidestRatio, widest == 1 ? 1.01 : 1 + 1.05 * (widest - 1));
  Chart chart{
      .title = "Performance profile over " + counted(profiles.instances, "instance"),
      .x = {.title = "Best method's mean score / this method's", .min = 1, .max = end},
      .y = {.title = "Instances within that factor, %", .min = -2, .max = 102},
      .remark = "Higher is better. At 1, the share of instances on which a method is best."};
  for (int entrant = 0; entrant < std::ssize(profiles.steps); ++entrant) {
    LineSeries line{nameWithin(comparison.entrants[entrant], style), entrant, {}, true};
    for (const ProfileStep& step : profiles.steps[entrant]) {
      if (step.ratio <= end) line.points.push_back({step.ratio, 100 * step.share});
    }
    line.points.push_back({end, line.points.back().y});
    chart.lines.push_back(std::move(line));
  }
  return chart;
}

RankDiagram rankDiagram(const Comparison& comparison) {
  const RanksAcross ranks = rankAcrossInstances(comparison, kScore);
  const std::vector<double>& means = ranks.friedman.meanRanks;
  std::vector<int> order = ranks.entrants;
  std::ranges::stable_sort(order, {}, [&](int entrant) { return means[entrant]; });
  const std::vector<PairAcross> pairs = pairsAcrossInstances(comparison);
  RankDiagram diagram{.title = "Critical differences over " + counted(ranks.instances, "instance"),
                      .remark = fmt::format(
                          "A bar joins methods that do not differ significantly (signed-rank tests "
                          "of the gaps, Holm-corrected, at 0.05). Friedman p {}{}.",
                          ranks.friedman.p < 1e-300 ? "" : "= ", pValueText(ranks.friedman.p)),
                      .bars = stretchesAlike(order, pairs)};
  // The least p of n pairs is 2 / 2^n, which Holm's correction multiplies.
  const double leastP = std::ldexp(2.0 * static_cast<double>(pairs.size()), -ranks.instances);
  if (leastP >= kSignificance)
    diagram.remark += " With so few instances, no difference can be significant.";
  for (const int entrant : order)
    diagram.names.push_back({comparison.entrants[entrant].label, entrant, means[entrant]});
  return diagram;
}

}  // namespace

std::string whyNoFigureAcross(Figure figure, const Comparison& comparison) {
  if (figure == Figure::Gaps && !gapsBySet(comparison).empty()) return "";
  if (sharedInstances(comparison).empty()) return "No instance has results of every method.";
  if (figure != Figure::Gaps && comparison.entrants.size() < 2)
    return "This figure needs at least two methods.";
  if (figure == Figure::Ranks)
    return sharedInstances(comparison).size() < 2
               ? "This figure needs two instances that have results of every method."
               : "";
  return profilesOf(comparison).instances == 0 ? "No valid run has any score." : "";
}

Drawing drawGaps(const std::vector<SetGaps>& sets, const Comparison& comparison,
                 const DrawingStyle& style) {
  return layOut(gapChart(sets, comparison, style), style);
}

Drawing drawAcross(Figure figure, const Comparison& comparison, const DrawingStyle& style) {
  if (figure == Figure::Ranks) return layOut(rankDiagram(comparison), style);
  if (figure == Figure::Gaps) return drawGaps(gapsBySet(comparison), comparison, style);
  return layOut(profileChart(comparison, style), style);
}

std::string acrossSvg(Figure figure, const Comparison& comparison) {
  const std::string obstacle = whyNoFigureAcross(figure, comparison);
  if (!obstacle.empty()) throw InputError(obstacle);
  const std::vector<const InstanceResults*> instances = comparison.finished();
  return toSvg(drawAcross(figure, comparison, {}), titleOf(figure),
               caveatsOf(comparison, instances, Scope::Across) +
                   howToRepeat(comparison.request, instances, {},
                               fmt::format(" --figure {}", idOf(figure))));
}

}  // namespace toplab
