#include "app/views/solution_summary.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/write/describe.hpp"
#include "model/text.hpp"
#include "stats/ranks.hpp"

namespace toplab {
namespace {

bool isHigher(double a, double b) { return a > b && !areTied(a, b); }

}  // namespace

std::string briefGainOfImproving(double before, double after) {
  if (!isHigher(after, before)) return "No higher score";
  return "Improved to " + shortNumber(after, decimalsToTellApart(before, after));
}

std::string gainOfImproving(const Solution& before, const Solution& after) {
  if (!after.valid()) return "Local search could not serve every required point.";
  if (!before.valid()) return "Repaired and improved.";
  if (isHigher(after.score, before.score)) {
    const int decimals = decimalsToTellApart(before.score, after.score);
    return fmt::format("Improved from {} to {}.", shortNumber(before.score, decimals),
                       shortNumber(after.score, decimals));
  }
  if (!isHigher(before.totalLength(), after.totalLength()))
    return "No small change improves these routes.";
  return fmt::format("The same score, with routes shorter by {:.3g}.",
                     before.totalLength() - after.totalLength());
}

std::string missedText(const Solution& solution) {
  return fmt::format("Not valid: {} missed",
                     counted(std::ssize(solution.missed), "required point"));
}

std::string missedText(const std::vector<Solution>& runs) {
  const auto invalid = std::ssize(runs) - std::ranges::count_if(runs, &Solution::valid);
  if (invalid == 0) return "";
  return fmt::format("Not valid: a required point is missed in {} of {}", invalid,
                     counted(std::ssize(runs), "run"));
}

std::string solutionSummary(const Workspace& workspace, const Solution& solution) {
  std::string text =
      fmt::format("Score {} on {}.", shortNumber(solution.score), workspace.instance()->name());
  if (!solution.missed.empty()) text += " " + missedText(solution) + ".";
  if (workspace.best()) text += " " + gapText(*workspace.best(), solution.score) + ".";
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
