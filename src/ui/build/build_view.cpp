#include "ui/build/build_view.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "app/playback/narration.hpp"
#include "app/playback/pseudocode.hpp"
#include "app/playback/step_marks.hpp"
#include "app/rule/compare_rule.hpp"
#include "app/rule/rule_choices.hpp"
#include "app/shell/welcome.hpp"
#include "app/teaching/paper.hpp"
#include "app/views/headline.hpp"
#include "app/views/solution_summary.hpp"
#include "model/text.hpp"
#include "ui/playback/replay_details.hpp"
#include "ui/playback/transport.hpp"
#include "ui/rule/rule_panels.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/export_rows.hpp"
#include "ui/widgets/method_editor.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/popups.hpp"
#include "ui/widgets/run_action.hpp"
#include "ui/widgets/solution_details.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr double kArrivalSeconds = 0.3;
// On a phone, the formula or the playback may leave too little room for two pictures.
constexpr float kLeastHeightWithTimeline = 310;

// Runs differ in length, and whoever changes the run at its end wants to see the new one's end.
void keepingTheEnd(BuildState& state, const std::function<void()>& controls) {
  const BuildSettings before = state.settings;
  const bool wasAtEnd = before.step > 0 && state.shownStep() == state.lastStep();
  controls();
  if (wasAtEnd && state.settings != before) state.goTo(kLastStep);
}

// `arrival` runs from 0 to 1 just after a step.
void drawPulse(const MapFrame& frame, const StepDetail& step, float arrival) {
  const int pick = step.choice.point;
  if (pick < 0 || arrival >= 1) return;
  const Colour colour = step.outcome == Outcome::ClosedByMisfit ? palette().bad : palette().accent;
  ImGui::PushClipRect(frame.hit.area.Min, frame.hit.area.Max, true);
  ImGui::GetWindowDrawList()->AddCircle(frame.placeOf(pick),
                                        frame.radiusOf(pick) + 4 + 22 * (1 - arrival),
                                        ink(colour.faded(1 - arrival)), 32, 3);
  ImGui::PopClipRect();
}

void drawRaceParameters(Method& method) {
  caption("The five heuristics of " TOPLAB_PAPER ", with the same seed and no search afterwards.");
  const Heuristic chosen = method.heuristic;
  for (const Heuristic each :
       {Heuristic::Mixed, Heuristic::GraspCardinality, Heuristic::GraspThreshold}) {
    heading(infoOf(each).name);
    method.heuristic = each;
    ownParameter(method);
  }
  method.heuristic = chosen;
}

}  // namespace

void BuildView::drawControls() {
  keepingTheEnd(state_, [this, &settings = state_.settings] {
    if (settings.method.isRule()) {
      drawRuleControls();
    } else if (settings.isRace) {
      heading("Race");
      drawRaceParameters(settings.method);
    } else {
      heading("Heuristic");
      heuristicList(settings.method, workspace_.rules);
      methodParameters(settings.method);
    }
    seedField(settings.seed);
  });
}

void BuildView::drawRuleControls() {
  Method& method = state_.settings.method;
  methodDropdown(method, workspace_.rules, Searches::LeftOut);
  if (!method.isRule()) return;
  drawRuleName(workspace_, method);
  ownParameter(method);
  drawVariables(*workspace_.instance(), formula_);
  if (!state_.settings.isRace) moreOptions(method);
}

void BuildView::drawEssentials() {
  if (state_.settings.isRace) return;
  keepingTheEnd(state_, [this, &method = state_.settings.method] {
    Labels names;
    for (const HeuristicInfo& info : heuristics()) names.push_back(shortName({info.heuristic}));
    names.push_back(shortName(workspace_.rules.inHand));
    auto index = static_cast<int>(std::ranges::find(names, shortName(method)) - names.begin());
    const FontScope font(14);
    if (!segmented(names, index)) return;
    const bool isRule = index == std::ssize(heuristics());
    method =
        isRule ? workspace_.rules.inHand : withHeuristic(method, heuristics()[index].heuristic);
  });
  if (state_.settings.method.isRule())
    return keepingTheEnd(state_, [&] { ownParameter(state_.settings.method); });
  if (!state_.isWatching()) heading(methodName(state_.settings.method));
}

std::string BuildView::budgetLine() const {
  if (state_.replays().size() > 1) return fleetText(*workspace_.instance());
  const Replay* replay = watchedReplay();
  return replay && replay->phase() != Phase::Searched ? budgetHeadline(*replay) : "";
}

std::string BuildView::headline() const {
  if (state_.replays().size() > 1) return raceHeadline(state_.replays());
  if (const Replay* replay = watchedReplay(); replay && replay->step() < replay->lastStep())
    return stepScoreText(*replay, nullptr);
  const Solution* solution = state_.shownSolution();
  const bool hasTrial = state_.settings.method.isRule() && state_.trial.isComplete();
  if (!hasTrial || !solution || !solution->valid()) return "";
  return fmt::format("Score {}, mean beats {} of {}", shortNumber(solution->score),
                     state_.trial.beaten().size(), heuristics().size());
}

void BuildView::drawAction() {
  // Another seed would change nothing.
  if (drawsNothing(state_.settings.method) && !state_.isWatching() && state_.finishedSolution()) {
    if (primaryButton("Take it to Compare"))
      workspace_.notices.attempt(
          [&] { compareRule(workspace_, compare_, state_.settings.method); });
    return hint("Beside the other methods, with tests, and on as many instances as you like");
  }
  keepingTheEnd(state_, [&] { runAction(state_.runner, state_.request(), state_.settings.seed); });
}

const Replay* BuildView::watchedReplay() const {
  const std::vector<Replay>& replays = state_.replays();
  const bool isCurrent =
      replays.size() == 1 && &replays.front().instance() == workspace_.instance().get();
  return isCurrent ? &replays.front() : nullptr;
}

float BuildView::arrivalOfStep() {
  const double now = workspace_.host.now();
  if (std::exchange(drawnStep_, state_.shownStep()) != state_.shownStep()) steppedAt_ = now;
  if (now >= steppedAt_ + kArrivalSeconds || workspace_.host.prefersReducedMotion()) return 1;
  context().wantsAnotherFrame = true;
  return static_cast<float>((now - steppedAt_) / kArrivalSeconds);
}

void BuildView::drawMap(ImRect area) {
  const Replay* replay = watchedReplay();
  const Solution* solution = state_.isWatching() ? nullptr : state_.shownSolution();
  const Solution soFar = replay ? state_.solutionAtStep() : Solution();
  if (area.GetHeight() >= kLeastHeightWithTimeline)
    timeline_.draw(area, replay ? &soFar : solution);
  ImGui::SetCursorScreenPos(area.Min);
  MapScene scene(workspace_.instance());
  if (replay) {
    addStepMarks(scene, *replay, state_.finishedSolution());
    const MapFrame frame = map_.draw("Map", scene, workspace_.camera, area.GetSize());
    const float arrival = arrivalOfStep();
    if (replay->phase() == Phase::Deciding) drawPulse(frame, replay->decision(), arrival);
    return;
  }
  if (solution) {
    if (const Solution* before = state_.unimprovedSolution()) {
      scene.addShadow(before->routes, "Before local search");
    }
    scene.addRoutes(solution->routes);
    if (state_.settings.method.isRule())
      addFirstValues(scene, state_.trial.firstValues(), workspace_.camera, area.GetSize());
  }
  card_.drawOver(map_, scene, area.GetSize());
}

void BuildView::drawPicture() {
  ImRect area = remainingArea();
  if (state_.settings.method.isRule()) keepingTheEnd(state_, [&] { formula_.draw(area); });
  state_.isWatching() ? drawTransport(state_, area) : drawInvitation(state_, area);
  panel("maps", area, {}, [&] {
    const std::vector<Replay>& lanes = state_.replays();
    const bool showsRace =
        lanes.size() > 1 && &lanes.front().instance() == workspace_.instance().get();
    showsRace ? race_.draw(workspace_, state_, area) : drawMap(area);
  });
}

void BuildView::drawSolution(const Solution& solution) {
  solutionDetails(workspace_, solution, [&] {
    if (state_.settings.method.isRule()) drawTrial(state_.trial, state_.settings.method);
    improveSwitch(state_.settings.method, "Improve");
    if (const Solution* before = state_.unimprovedSolution()) {
      text(gainOfImproving(*before, solution), palette().text, 14);
    }
  });
}

void BuildView::drawDetails() {
  const Replay* replay = watchedReplay();
  const Solution* solution = replay ? state_.finishedSolution() : state_.shownSolution();
  if (replay) {
    heading(pseudocodeTitle(*replay));
    drawPseudocode(*replay);
    if (replay->phase() == Phase::Searching) return drawSearchStanding(replay->search());
    if (replay->phase() == Phase::Kept) scoreCard(workspace_, replay->solution());
    if (replay->phase() == Phase::Searched && solution) return drawSolution(*solution);
    if (replay->phase() <= Phase::Deciding) drawDecisionGauges(*replay);
    drawPoolBars(*replay);
  } else if (solution) {
    drawSolution(*solution);
  } else if (state_.runner.hasEnded(state_.request())) {
    caption("Press Run to build routes.");
  }
}

void BuildView::drawExports() {
  if (!state_.hasCurrentReplays()) return;
  menuHeading("For slides");
  if (formatRow("Animation", {"GIF"}) == 0)
    workspace_.notices.attempt([&] { state_.exportAnimation(); });
}

}  // namespace toplab::ui
