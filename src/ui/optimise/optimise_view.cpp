#include "ui/optimise/optimise_view.hpp"

#include <fmt/core.h>

#include "app/views/headline.hpp"
#include "jobs/solve/score_curve.hpp"
#include "jobs/solve/solve_document.hpp"
#include "model/itinerary.hpp"
#include "model/text.hpp"
#include "ui/optimise/solver_controls.hpp"
#include "ui/optimise/unvisited_panel.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/chart_widget.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/solution_details.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {

void OptimiseView::drawControls() { drawSolverControls(workspace_, state_.settings); }

void OptimiseView::drawEssentials() { solverSegments(state_.settings.method); }

std::string OptimiseView::headline() const {
  const SolveOutcome* outcome = state_.outcome();
  if (!outcome || !outcome->best) return "No routes yet";
  return state_.shownSolution() == &*outcome->best ? proofHeadline(*outcome) : "";
}

// Stop lies where Continue will be, so a click that comes just too late loses nothing.
void OptimiseView::drawAction() {
  const auto press = [&](void (OptimiseState::*command)(const SolveRequest&)) {
    workspace_.notices.attempt([&] { (state_.*command)(state_.request()); });
  };
  const float half = shareOfLine(2);
  if (state_.isBusy()) {
    if (primaryButton("Stop", half)) state_.stop();
    hint("Keeps the best so far");
    const bool isAnytime = state_.job().outcome().request.isAnytime();
    const ImRect stop(ImGui::GetItemRectMin(), ImGui::GetItemRectMax());
    drawLabel({stop.GetTR(), stop.Max + ImVec2(kGap + half, 0)},
              isAnytime ? fmt::format("{:.0f}% done", std::min(1.0, state_.job().progress()) * 100)
                        : "Working…",
              palette().mutedText);
  } else if (state_.canResume()) {
    if (primaryButton("Continue", half)) press(&OptimiseState::resume);
    hint("Searches on from these routes");
    ImGui::SameLine();
    ImGui::SetCursorPosY(ImGui::GetCursorPosY() +
                         (ImGui::GetItemRectSize().y - kControlHeight) / 2);
    if (button("Start afresh", half)) press(&OptimiseState::startAfresh);
    hint("Forgets the best routes, and searches from nothing");
  } else if (primaryButton("Optimise")) {
    press(&OptimiseState::start);
  }
}

void OptimiseView::drawPicture() {
  ImRect area = remainingArea();
  if (hasTimetable(*workspace_.instance())) return drawWithTimeline(area);
  if (!state_.hasCurve()) return drawMap(area);
  if (area.GetWidth() < 560 || area.GetHeight() < 480) return drawOnePicture(area);
  drawCurve(cutBottom(area, std::max(190.0F, area.GetHeight() * 0.28F)));
  if (referenceSet_.isDue()) referenceSet_.drawMatrix(cutRight(area, area.GetWidth() * 0.4F));
  drawMap(area);
}

void OptimiseView::drawWithTimeline(ImRect area) {
  const bool isRoomy = area.GetWidth() >= 560 && area.GetHeight() >= 480;
  const bool hasMatrix = state_.hasCurve() && referenceSet_.isDue();
  std::vector<StripTab> others;
  if (state_.hasCurve()) others.push_back({"Curve", [&](const ImRect& room) { drawCurve(room); }});
  if (hasMatrix && !isRoomy) {
    others.push_back({"Matrix", [&](const ImRect& room) { referenceSet_.drawMatrix(room); }});
  }
  timeline_.draw(area, state_.shownSolution(), others);
  if (hasMatrix && isRoomy) referenceSet_.drawMatrix(cutRight(area, area.GetWidth() * 0.4F));
  drawMap(area);
}

void OptimiseView::drawOnePicture(ImRect area) {
  Labels labels{"Map", "Curve"};
  if (referenceSet_.isDue()) labels.emplace_back("Matrix");
  if (static_cast<size_t>(picture_) >= labels.size()) picture_ = Picture::Routes;
  {
    const FontScope font(14);
    ImRect bar = cutTop(area, 48);
    bar.Expand({-kPanelPadding, -kGap});
    const float width = segmentedWidth(labels);
    ImGui::SetCursorScreenPos({bar.GetCenter().x - width / 2, bar.Min.y});
    segmented(labels, picture_, width);
  }
  if (picture_ == Picture::Routes) drawMap(area);
  if (picture_ == Picture::Curve) drawCurve(area);
  if (picture_ == Picture::Matrix) referenceSet_.drawMatrix(area);
}

void OptimiseView::drawMap(const ImRect& area) {
  MapScene scene(workspace_.instance());
  std::optional<UnvisitedPoints> unvisited;
  if (const Solution* solution = state_.shownSolution()) {
    scene.addRoutes(solution->routes);
    unvisited.emplace(*scene.instance, solution->routes);
    addExplanations(scene, *unvisited,
                    context().lit.point >= 0 ? context().lit.point : card_.point());
  }
  ImGui::SetCursorScreenPos(area.Min);
  const MapFrame frame = card_.drawOver(map_, scene, area.GetSize());
  // A timetable stays in sight, to show what requiring the point does to it.
  if (!frame.isClick || !unvisited || hasTimetable(*scene.instance)) return;
  if (unvisited->includes(frame.hoveredPoint)) list_ = List::Unvisited;
}

void OptimiseView::drawCurve(const ImRect& area) {
  ImGui::SetCursorScreenPos(area.Min + ImVec2(kGap, 0));
  chartWidget("Score over time",
              scoreCurve(*state_.outcome(), workspace_.best(), state_.job().plannedSeconds()),
              area.GetSize() - ImVec2(2 * kGap, 0));
}

void OptimiseView::drawDetails() {
  const Solution* solution = state_.shownSolution();
  if (!state_.outcome()) {
    title("How good can it get?");
    return text("Press Optimise to search for the best routes, and watch them improve.",
                palette().mutedText);
  }
  if (!solution) {
    drawStatus();
    drawWayBack();
    return;
  }
  const bool isMember = solution != &*state_.outcome()->best;
  const Solution* best = workspace_.plan().routes();
  scoreCard(workspace_, *solution,
            isMember ? fmt::format("Score of member {}", state_.shownMember + 1)
            : best && ranksBelow(*solution, *best) ? "Score of this search"
                                                   : "Best score");
  if (workspace_.reach().points == 0) {
    violationList(*solution);
    return text(whyNothingIsReachable(*workspace_.instance()), palette().warning);
  }
  drawStatus();
  if (!state_.isBusy()) violationList(*solution);
  if (!drawWayBack() && !drawProofButton()) drawLists(*solution);
}

// True when it is pressed.
bool OptimiseView::drawProofButton() {
  if (!state_.canProve()) return false;
  const SolveRequest request = state_.proofRequest();
  const bool isPressed =
      button(state_.outcome()->bounds.empty() ? "Prove how good it is" : "Prove for longer", kFill);
  hint(request.lowersBound() ? fmt::format("Lowers a bound on the optimum, for up to {} s",
                                           shortNumber(*request.seconds))
                             : "Weighs every set of points");
  if (isPressed) workspace_.notices.attempt([&] { state_.resume(request); });
  return isPressed;
}

void OptimiseView::drawStatus() const {
  const SolveOutcome& outcome = *state_.outcome();
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, 2);
  text(state_.status(),
       outcome.isOptimal && outcome.best->valid() ? palette().good : palette().text, 14,
       Weight::Bold);
  ImGui::PopStyleVar();
  if (const std::string bound = boundText(outcome); state_.isBusy() && !bound.empty())
    text(bound, palette().text, 14);
  const HeuristicInfo& solver = infoOf(outcome.request.method);
  const bool isChosen = &solver == &infoOf(state_.settings.method);
  if (outcome.seconds > 0 || state_.isBusy()) {
    caption(isChosen ? effortText(outcome)
                     : fmt::format("{}: {}", solver.name, effortText(outcome)));
  }
}

// True when it is pressed, after which the routes that were shown are gone.
bool OptimiseView::drawWayBack() {
  if (!state_.isBehindPlan()) return false;
  const bool isPressed =
      button("Back to the best, " + shortNumber(workspace_.plan().routes()->score), kFill);
  if (isPressed) state_.showPlan();
  return isPressed;
}

void OptimiseView::drawLists(const Solution& solution) {
  const bool hasReferenceSet = referenceSet_.isDue();
  if (std::exchange(hadReferenceSet_, hasReferenceSet) != hasReferenceSet) {
    list_ = hasReferenceSet ? List::ReferenceSet : List::Routes;
  }
  Labels labels{"Routes", "Unvisited"};
  if (hasReferenceSet) labels.emplace_back("Reference set");
  {
    const FontScope font(kSmallText);
    segmented(labels, list_);
  }
  if (list_ == List::ReferenceSet) return referenceSet_.drawList();
  if (list_ == List::Unvisited) {
    int chosen = card_.point();
    drawUnvisitedList(*workspace_.instance(), solution, chosen);
    return card_.choose(chosen);
  }
  routeList(*workspace_.instance(), solution);
  caption(
      listsStopsAtOnce(*workspace_.instance())
          ? forPointer("Click a point to require or exclude it.")
          : forPointer("Click a route to list its stops, or a point to require or exclude it."));
}

}  // namespace toplab::ui
