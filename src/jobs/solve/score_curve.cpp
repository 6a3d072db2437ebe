#include "jobs/solve/score_curve.hpp"

#include <algorithm>

#include "model/text.hpp"

namespace toplab {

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
  return chart;
}

}  // namespace toplab
