#include "jobs/solve/score_curve.hpp"

#include <algorithm>

#include "model/text.hpp"

namespace toplab {
namespace {

void addBoundLine(Chart& chart, const SolveOutcome& outcome, double unitsPerSecond) {
  chart.lines.front().name = "Best score";
  LineSeries& line =
      chart.lines.emplace_back(LineSeries{.name = "Upper bound", .colour = 1, .isStepped = true});
  for (const auto& [seconds, bound] : outcome.bounds) {
    line.points.push_back({seconds * unitsPerSecond, bound});
  }
  const double bound = outcome.bounds.back().score, score = outcome.history.back().score;
  line.points.push_back({outcome.seconds * unitsPerSecond, bound});
  // The first bounds are far too high, and run off the chart.
  const double top = bound + std::max(2 * (bound - score), 0.04 * bound);
  if (outcome.bounds.front().score > top) chart.y.max = top;
}

}  // namespace

Chart scoreCurve(const SolveOutcome& outcome, const std::optional<BestKnown>& best,
                 double plannedSeconds) {
  const double span = std::max({outcome.seconds, plannedSeconds, 1e-3});
  const double unitsPerSecond = span < 0.5 ? 1000 : 1;
  Chart chart{.x = {span < 0.5 ? "Milliseconds" : "Seconds", 0, span * unitsPerSecond},
              .y = {"Score"}};
  if (best) {
    chart.references.push_back(
        {best->score, (best->isOptimal ? "Optimum " : "Best known ") + shortNumber(best->score)});
  }
  if (outcome.history.empty()) return chart;

  const ScoreAtTime last = outcome.history.back();
  LineSeries& curve = chart.lines.emplace_back(LineSeries{.isStepped = true});
  for (const auto& [seconds, score] : outcome.history) {
    curve.points.push_back({seconds * unitsPerSecond, score});
    // The first instants would squeeze all later gains into one line, so they run off the chart.
    if (seconds <= span / 50 && score < 0.97 * last.score) chart.y.min = score;
  }
  curve.points.push_back({outcome.seconds * unitsPerSecond, last.score});
  chart.dots.push_back({.dots = {{last.seconds * unitsPerSecond, last.score}}});
  if (!outcome.bounds.empty()) addBoundLine(chart, outcome, unitsPerSecond);
  return chart;
}

}  // namespace toplab
