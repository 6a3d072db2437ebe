#include "app/views/headline.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "app/shell/welcome.hpp"
#include "jobs/rounding.hpp"
#include "model/text.hpp"
#include "model/units.hpp"

namespace toplab {
namespace {

std::string shareOfBudgetText(const InstanceData& data, double length) {
  return fmt::format("{} of {}{}", lengthText(data, length), lengthText(data, data.tmax),
                     budgetUnit(data));
}

}  // namespace

std::string scoreHeadline(const Workspace& workspace, const Solution& solution) {
  const std::string score = "Score " + shortNumber(solution.score);
  if (!solution.valid()) return score + ", but not valid";
  const std::optional<BestKnown>& best = workspace.best();
  return best ? fmt::format("{} (best known {})", score, shortNumber(best->score)) : score;
}

std::string proofHeadline(const SolveOutcome& outcome) {
  if (!outcome.best || !outcome.best->valid()) return "";
  const std::string score = "Score " + shortNumber(outcome.best->score);
  if (outcome.isOptimal) return score + ", optimal";
  const std::optional<double> bound = outcome.upperBound();
  return bound ? score + ", proven bound " + shortNumber(roundedUpTo(*bound, 2)) : "";
}

std::string budgetHeadline(const Instance& instance, const Solution* solution) {
  if (!solution || countVisits(solution->routes) == 0) return fleetText(instance);
  return (instance.vehicles() == 1 ? "The route takes " : "Longest route ") +
         shareOfBudgetText(instance.data(), std::ranges::max(solution->lengths));
}

std::string budgetHeadline(const Replay& replay) {
  const Instance& instance = replay.instance();
  const Solution soFar = replay.solutionSoFar();
  if (replay.phase() != Phase::Deciding || replay.inserts() || countVisits(soFar.routes) == 0)
    return budgetHeadline(instance, &soFar);
  return "This route " + shareOfBudgetText(instance.data(), std::ranges::max(soFar.lengths));
}

std::string budgetHeadline(const Instance& instance, const RouteDrawing& drawing) {
  const Schedule schedule = drawing.schedule();
  const double left = std::abs(schedule.left());
  const std::string amount =
      (instance.data().departure ? lengthText(instance.data(), left) : shortNumber(left))
          .append(budgetUnit(instance.data()));
  return fmt::format("Route {}: {}", drawing.vehicle() + 1,
                     schedule.fits()                           ? amount + " left"
                     : drawing.isUnfinished()                  ? "not at its end yet"
                     : schedule.obstacle() == Obstacle::Budget ? amount + " over budget"
                                                               : "breaks a rule");
}

}  // namespace toplab
