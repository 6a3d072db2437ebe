#include "app/solution_summary.hpp"

#include <fmt/core.h>

#include "model/text.hpp"

namespace toplab {

std::string gapText(const std::optional<BestKnown>& best, double score) {
  if (!best) return "";
  const char* target = best->isOptimal ? "the optimum" : "the best known";
  if (score == best->score) return fmt::format("Equals {}", target);
  const double gap = std::abs(best->gapOf(score));
  return fmt::format("{:.{}f}% {} {}, {}", gap, gap < 1 ? 2 : 1,
                     score < best->score ? "below" : "above", target, shortNumber(best->score));
}

std::string solutionSummary(const Workspace& workspace, const Solution& solution) {
  std::string text =
      fmt::format("Score {} on {}.", shortNumber(solution.score), workspace.instance()->name());
  if (workspace.best()) text += " " + gapText(workspace.best(), solution.score) + ".";
  for (size_t index = 0; index < solution.routes.size(); ++index) {
    if (solution.routes[index].empty()) continue;
    text +=
        fmt::format(" Route {}: {}, score {}, length {} of {}.", index + 1,
                    counted(static_cast<int>(solution.routes[index].size()), "point"),
                    shortNumber(solution.routeScores[index]), shortNumber(solution.lengths[index]),
                    shortNumber(workspace.instance()->tmax()));
  }
  return text;
}

}  // namespace toplab
