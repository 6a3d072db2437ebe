#include "ui/widgets/solution_details.hpp"

#include <fmt/core.h>

#include "app/teaching/paper.hpp"
#include "app/views/solution_summary.hpp"
#include "io/write/describe.hpp"
#include "model/itinerary.hpp"
#include "model/text.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/stop_list.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

void drawRouteCard(const ImRect& card, const Instance& instance, const Solution& solution,
                   int index) {
  const Colour colour = palette().series(index);
  const double length = solution.lengths[index];
  const Route& route = solution.routes[index];
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImRect headline(card.Min, {card.Max.x, card.Min.y + 20});
  list.AddCircleFilled(headline.Min + ImVec2(6, 10), 6, ink(colour));
  drawLabel({headline.Min + ImVec2(20, 0), headline.Max}, fmt::format("Route {}", index + 1),
            palette().text, 0);
  {
    const FontScope font(kBodyText, Weight::Bold);
    drawLabel(headline, shortNumber(solution.routeScores[index]), palette().text, 1);
  }
  const ImVec2 bar(card.Min.x, headline.Max.y + 4);
  fillMeter({bar, {card.Max.x, bar.y + 5}}, length == 0 ? 0 : length / instance.tmax(), colour);
  const FontScope font(kSmallText);
  const ImRect footline({card.Min.x, bar.y + 7}, card.Max);
  drawLabel(footline, route.empty() ? "Unused" : counted(static_cast<int>(route.size()), "point"),
            palette().mutedText, 0);
  drawLabel(
      footline,
      fmt::format("{} of {}{}", lengthText(instance.data(), length),
                  lengthText(instance.data(), instance.tmax()), budgetUnit(instance.data())),
      solution.valid() || Schedule(instance, route).fits() ? palette().mutedText : palette().bad,
      1);
}

void routeRow(const Instance& instance, const Solution& solution, int index) {
  ImGuiStorage& storage = *ImGui::GetStateStorage();
  const Hit hit = hitArea(fmt::format("Route {}", index + 1), {kFill, 52});
  listWidget(fmt::format("Score {}, length {}", shortNumber(solution.routeScores[index]),
                         shortNumber(solution.lengths[index])),
             Role::Text);
  const bool isToggled = storage.GetBool(hit.id) != hit.isPressed;
  storage.SetBool(hit.id, isToggled);
  if (hit.isHovered || hasKeyboardFocus()) context().hovered.route = index;
  if (hit.isVisible) {
    if (context().lit.route == index) {
      ImGui::GetWindowDrawList()->AddRectFilled(hit.area.Min - ImVec2(6, 3),
                                                hit.area.Max + ImVec2(6, 3), ink(palette().control),
                                                kCornerRadius);
    }
    drawRouteCard(hit.area, instance, solution, index);
  }
  if (isToggled != listsStopsAtOnce(instance)) stopList(instance, solution.routes[index], index);
}

void drawScoreFigure(std::string_view label, double score, Colour colour) {
  fieldCaption(label, ImGui::GetContentRegionAvail().x);
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, 4);
  text(shortNumber(score), colour, kFigureText, Weight::Bold);
  ImGui::PopStyleVar();
}

}  // namespace

void scoreCard(const Workspace& workspace, double score, std::string_view label) {
  drawScoreFigure(label, score, palette().text);
  const std::optional<BestKnown>& best = workspace.best();
  const double target = best ? best->score : workspace.reach().score;
  const bool isAtBest = best && score >= target;
  meter(target > 0 ? score / target : 0, isAtBest ? palette().good : palette().accent);
  if (best) {
    text(gapText(*best, score), isAtBest ? palette().good : palette().mutedText, 14);
    hint(sourceText(*best));
  } else {
    text(fmt::format("of {} within reach", shortNumber(target)), palette().mutedText, 14);
  }
}

void scoreCard(const Workspace& workspace, const Solution& solution, std::string_view label) {
  if (solution.missed.empty()) return scoreCard(workspace, solution.score, label);
  drawScoreFigure(label, solution.score, palette().mutedText);
  text(missedText(solution), palette().bad, 14, Weight::Bold);
}

void violationList(const Solution& solution) {
  constexpr size_t kMostListed = 20;
  const size_t listed = std::min(solution.violations.size(), kMostListed);
  for (size_t index = 0; index < listed; ++index)
    text(solution.violations[index], palette().bad, 14);
  if (listed == solution.violations.size()) return;
  text(fmt::format("And {} more.", solution.violations.size() - listed), palette().bad, 14);
}

bool listsStopsAtOnce(const Instance& instance) {
  return hasTimetable(instance) && instance.vehicles() == 1;
}

void routeList(const Instance& instance, const Solution& solution) {
  for (int index = 0; index < static_cast<int>(solution.routes.size()); ++index) {
    routeRow(instance, solution, index);
  }
}

void improveButton(OptimiseState& optimise, const Solution& solution) {
  if (button(solution.valid() ? "Improve" : "Repair and improve", kFill))
    optimise.improve(solution);
  hint("Not in " TOPLAB_PAPER
       ": local search from these routes. They stay as they are, and the "
       "result is shown in Optimise.");
}

void solutionDetails(const Workspace& workspace, const Solution& solution,
                     const std::function<void()>& drawActions) {
  const Instance& instance = *workspace.instance();
  scoreCard(workspace, solution);
  for (const std::string& violation : solution.violations) text(violation, palette().bad, 14);
  if (workspace.reach().points == 0) {
    text(whyNothingIsReachable(instance) + " Raise the budget to see routes.", palette().warning);
    if (solution.valid()) return;
  }
  drawActions();
  heading("Routes");
  routeList(instance, solution);
  caption(fmt::format(
      "{} of the {} within reach are visited.{}", withCommas(countVisits(solution.routes)),
      counted(workspace.reach().points, "point"),
      listsStopsAtOnce(instance) ? "" : forPointer(" Click a route to list its stops.")));
}

}  // namespace toplab::ui
