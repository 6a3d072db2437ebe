#include "ui/edit/edit_view.hpp"

#include "app/views/headline.hpp"
#include "jobs/solve/solve_document.hpp"
#include "ui/edit/edit_keys.hpp"
#include "ui/edit/route_controls.hpp"
#include "ui/edit/standings.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/solution_details.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr std::string_view kHideRivals = "Hide the comparison";
constexpr float kHistoryButtonWidth = 54;
// In less height than this, the table takes the map's place.
constexpr float kHeightForMapAndTable = 480;

bool historyButton(std::string_view label, bool isPossible, std::string_view keys) {
  ImGui::BeginDisabled(!isPossible);
  const bool isPressed = quietButton(label, kHistoryButtonWidth);
  ImGui::EndDisabled();
  hint(keys);
  return isPressed;
}

}  // namespace

void EditView::drawControls() {
  // Routes on edited points would not count, and that mode shows the optimiser's in their place.
  if (!homework_.isAtWork()) segmented({"Edit points", "Draw routes"}, state_.settings.mode);
  if (editsPoints()) return pointControls_.draw();
  drawRouteBudget(workspace_, state_.drawing);
  // In a single column the details lie out of sight.
  if (state_.settings.showsRivals && context().layout != Layout::Wide) {
    if (std::exchange(scrollsToStandings_, false)) ImGui::SetScrollY(ImGui::GetCursorPosY() - kGap);
    drawStandings(workspace_, state_);
    if (button(kHideRivals, kFill)) state_.settings.showsRivals = false;
  }
  drawStopEditor(workspace_, state_.drawing);
}

void EditView::drawAction() {
  EditSettings& settings = state_.settings;
  const RouteDrawing& drawing = state_.drawing;
  if (editsPoints() && !state_.solvesPoints()) {
    if (primaryButton("Solve")) state_.solveOnce();
  } else if (editsPoints()) {
    if (primaryButton("Draw your own routes")) settings.mode = EditMode::Routes;
  } else if (state_.shownRival()) {
    if (primaryButton("Back to my routes")) settings.shownRival = -1;
  } else if (!drawing.route().empty() && drawing.unusedVehicle() >= 0 &&
             drawing.inReach().empty()) {
    if (primaryButton("Next vehicle")) settings.vehicle = drawing.unusedVehicle();
  } else if (settings.showsRivals && context().layout == Layout::Wide) {
    if (button(kHideRivals, kFill)) settings.showsRivals = false;
  } else if (primaryButton(settings.showsRivals ? "See how you rank"
                                                : "Compare with the methods")) {
    scrollsToStandings_ = settings.showsRivals = true;
  }
}

std::string EditView::headline() const {
  if (editsPoints()) return "";
  return scoreHeadline(workspace_, state_.drawing.solution());
}

std::string EditView::warningLine() const { return editsPoints() ? "" : state_.drawing.refusal(); }

std::string EditView::budgetLine() const {
  return editsPoints() ? "" : budgetHeadline(*workspace_.instance(), state_.drawing);
}

void EditView::drawToolbar() {
  const FontScope font(14);
  const float toolsWidth = ImGui::GetContentRegionAvail().x - 2 * kHistoryButtonWidth - 4;
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  if (editsPoints()) {
    segmented({"Move", "Add", "Select", "Delete"}, state_.settings.tool,
              std::min(toolsWidth, 320.0F));
  } else {
    drawVehicleChoice(state_, toolsWidth);
  }
  ImGui::SetCursorScreenPos(corner + ImVec2(toolsWidth + 4, 0));
  if (historyButton("Undo", workspace_.canUndo(), "Ctrl+Z")) workspace_.undo();
  ImGui::SameLine(0, 0);
  if (historyButton("Redo", workspace_.canRedo(), "Ctrl+Y")) workspace_.redo();
}

void EditView::drawPicture() {
  ImRect area = remainingArea();
  panel("toolbar", cutTop(area, toolbarHeight()), {.padding = {kGap, 6}}, [&] { drawToolbar(); });
  if (!editsPoints() || !state_.settings.showsTable) timeline_.draw(area, state_.shownSolution());
  if (!editsPoints()) return panel("map", area, {}, [&] { routeMap_.draw(area.GetSize()); });
  if (context().lit.isPressed && context().lit.point < workspace_.instance()->size()) {
    state_.points.select({context().lit.point});
  }
  followSelectionKeys(state_.points);
  ImRect table;
  if (state_.settings.showsTable) {
    table =
        cutBottom(area, area.GetHeight() * (area.GetHeight() < kHeightForMapAndTable ? 1 : 0.44F));
  }
  panel("map", area, {}, [&] { pointMap_.draw(area.GetSize()); });
  if (state_.settings.showsTable) table_.draw(table);
}

void EditView::drawDetails() {
  if (editsPoints()) return drawPointDetails();
  drawRouteDetails();
}

void EditView::drawPointDetails() {
  const Solution& own = state_.drawing.solution();
  const Solution* shown = state_.shownSolution();
  if (shown) {
    heading(shown == &own     ? "Your routes"
            : state_.isBusy() ? "Re-solving…"
                              : "The optimiser's routes");
    solutionDetails(workspace_, *shown, [&] {
      if (shown == &own) return improveButton(optimise_, own);
      const Plan& plan = workspace_.plan();
      if (shown == plan.routes() && plan.isSettled && !shown->valid()) {
        text(missedRequiredText(*plan.search), palette().text, 14, Weight::Bold);
      }
    });
  } else {
    caption(state_.isBusy() ? "Solving…" : "Press Solve to see routes for these points.");
  }
  if (shown != &own && !state_.drawing.isEmpty() && !own.valid()) {
    heading("Your own routes no longer fit");
    violationList(own);
  }
}

void EditView::drawRouteDetails() {
  const Solution& own = state_.drawing.solution();
  scoreCard(workspace_, own, "Your score");
  violationList(own);
  if (!state_.drawing.isEmpty()) improveButton(optimise_, own);
  if (state_.settings.showsRivals && context().layout == Layout::Wide) {
    drawStandings(workspace_, state_);
  }
  const std::optional<Rival> rival = state_.shownRival();
  heading(rival ? rival->name : "Your routes");
  routeList(*workspace_.instance(), rival ? *rival->solution : own);
}

}  // namespace toplab::ui
