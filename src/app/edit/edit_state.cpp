#include "app/edit/edit_state.hpp"

#include <nlohmann/json.hpp>

#include "app/views/solution_summary.hpp"
#include "io/document/document.hpp"
#include "model/text.hpp"

namespace toplab {

bool EditState::solvesPoints() const {
  return settings.mode == EditMode::Points &&
         (settings.resolves || solvesOnce_ == workspace_.instance());
}

void EditState::update(bool isShown) {
  const bool isAnother =
      std::exchange(lastOriginal_, workspace_.original()) != workspace_.original();
  if (isAnother && drawing.isEmpty()) settings.vehicle = 0;
  if (isShown && (solvesPoints() || comparesRoutes()) && !optimise_.isBusy()) {
    solver_.follow();
  } else {
    solver_.pause();
  }
  if (isShown && comparesRoutes()) {
    heuristics_.follow();
  } else {
    heuristics_.pause();
  }
}

std::vector<Rival> EditState::rivals() const {
  std::vector<Rival> rivals = heuristics_.rivals();
  const Plan& plan = workspace_.plan();
  rivals.push_back({"Optimiser", plan.isSearched() ? plan.routes() : nullptr});
  return rivals;
}

std::optional<Rival> EditState::shownRival() const {
  if (!comparesRoutes() || settings.shownRival < 0) return std::nullopt;
  const std::vector<Rival> all = rivals();
  if (settings.shownRival >= std::ssize(all) || !all[settings.shownRival].solution) {
    return std::nullopt;
  }
  return all[settings.shownRival];
}

const Solution* EditState::shownSolution() const {
  if (solvesPoints()) return workspace_.plan().routes();
  if (const std::optional<Rival> rival = shownRival()) return rival->solution;
  return drawing.isEmpty() ? nullptr : &drawing.solution();
}

Json EditState::document() const {
  std::vector<Solution> solutions;
  const Solution* shown = shownSolution();
  if (shown) solutions.push_back(*shown);
  const auto addOther = [&](const Solution* other) {
    if (other && other != shown) solutions.push_back(*other);
  };
  if (!drawing.isEmpty()) addOther(&drawing.solution());
  if (comparesRoutes()) {
    for (const Rival& rival : rivals()) addOther(rival.solution);
  }
  return makeDocument(*workspace_.instance(), solutions);
}

std::string EditState::summary() const {
  std::string text = counted(workspace_.instance()->size(), "point") + ". ";
  const Solution* shown = shownSolution();
  if (!shown) return text + "No routes yet.";
  if (const std::optional<Rival> rival = shownRival()) text += rival->name + ". ";
  if (shown == &drawing.solution()) text += "Your routes. ";
  text += solutionSummary(workspace_, *shown);
  for (const std::string& violation : shown->violations) text += " " + violation;
  return comparesRoutes() ? text + " " + standingText(drawing.solution(), rivals()) : text;
}

}  // namespace toplab
