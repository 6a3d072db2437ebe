#include "ui/rule/rule_panels.hpp"

#include <fmt/core.h>

#include "app/playback/decision_marks.hpp"
#include "app/playback/narration.hpp"
#include "app/shell/text_runs.hpp"
#include "model/text.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/fields.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

bool hasMeaningOn(const Instance& instance, Variable variable) {
  if (variable == Variable::Wait || variable == Variable::Slack) return instance.hasWindows();
  return variable != Variable::Duration ||
         std::ranges::any_of(instance.reachable(),
                             [&](int point) { return instance.duration(point) > 0; });
}

bool variableRow(const VariableInfo& variable) {
  constexpr float kNameWidth = 72, kPadding = 4;
  const FontScope font(kSmallText);
  const float room = ImGui::GetContentRegionAvail().x - kNameWidth;
  const std::vector<std::string_view> lines = wrappedLines(variable.meaning, room, textWidth);
  const float line = ImGui::GetFontSize();
  const Hit hit =
      hitArea(variable.name, {kFill, line * static_cast<float>(lines.size()) + 2 * kPadding});
  listWidget(variable.meaning, Role::Text);
  fillControl(hit, palette().control.faded(0));
  ImRect words(hit.area.Min + ImVec2(kPadding, kPadding), hit.area.Max);
  ImRect name = cutLeft(words, kNameWidth - kPadding);
  for (const std::string_view part : lines)
    drawLabel(cutTop(words, line), part, palette().mutedText, 0);
  const FontScope bold(kSmallText, Weight::Bold);
  drawLabel(cutTop(name, line), variable.name, palette().accent, 0);
  return hit.isPressed;
}

void trialRow(const Method& method, const std::optional<TrialResult>& result, double fullScale) {
  const std::string name = shortName(method);
  const std::string mean = result ? fmt::format("{:.1f}", result->mean) : "…";
  const FontScope font(kSmallText, method.isRule() ? Weight::Bold : Weight::Regular);
  ImGui::Dummy({ImGui::GetContentRegionAvail().x, 20});
  ImRect row(ImGui::GetItemRectMin(), ImGui::GetItemRectMax());
  listWidget(fmt::format("Mean of {}: {}", name, mean), Role::Text);
  hint(titleOf(method));
  drawLabel(cutLeft(row, 36), name, palette().text, 0);
  drawLabel(cutRight(row, std::max(52.0F, textWidth(mean) + kGap)), mean, palette().text, 1);
  row.Expand({0, -6});
  fillMeter(row, result && fullScale > 0 ? result->mean / fullScale : 0,
            method.isRule() ? palette().accent : palette().point);
}

}  // namespace

void drawVariables(const Instance& instance, FormulaBar& bar) {
  heading("Variables");
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, 0);
  for (const VariableInfo& variable : kVariables) {
    if (hasMeaningOn(instance, variable.variable) && variableRow(variable))
      bar.insert(variable.name);
  }
  ImGui::Dummy({0, kGap});
  ImGui::PopStyleVar();
  caption(forPointer(
      "Click one to type it. There are also + - * / ^, comparisons, if(c, a, b), min, max, abs, "
      "sqrt, exp and log."));
}

void drawRuleName(Workspace& workspace, Method& rule) {
  constexpr float kButtonWidth = 76;
  Method named = rule;
  if (textField("Rule's name", named.name, ImGui::GetContentRegionAvail().x - kButtonWidth - kGap,
                "Name it to keep it")) {
    rule.name = asRuleName(named.name);
  }
  ImGui::SameLine(0, kGap);
  if (workspace.rules.holds(rule)) {
    if (button("Forget", kButtonWidth)) workspace.rules.forget(rule.name);
    hint("This browser keeps the rule, and every list of heuristics offers it.");
  } else {
    if (button("Keep", kButtonWidth))
      workspace.notices.attempt([&] { workspace.rules.keep(rule); });
    hint("In this browser, in place of any rule of that name");
  }
}

void addFirstValues(MapScene& scene, const std::vector<Candidate>& values, const Camera& camera,
                    ImVec2 size) {
  constexpr double kPixelsPerLabel = 2'800;
  addGreedyValues(scene, values);
  const double side =
      std::min(size.x, size.y) * Camera::showingReach(*scene.instance).width / camera.width;
  const double most = side * side / kPixelsPerLabel;
  if (!(most < static_cast<double>(values.size()))) return;
  std::vector<Candidate> ranked = values;
  std::ranges::stable_sort(ranked, std::greater(), &Candidate::value);
  std::vector<bool> isLabelled(scene.points.size());
  for (size_t rank = 0; static_cast<double>(rank) < most; ++rank)
    isLabelled[ranked[rank].point] = true;
  scene.labelPoint = [isLabelled, label = scene.labelPoint](int point) {
    return isLabelled[point] ? label(point) : "";
  };
}

void drawTrial(RuleTrial& trial, const Method& rule) {
  heading(fmt::format("Mean of {} runs", kTrialRuns));
  if (trial.waitsToBeAsked()) {
    if (button("Run them against H1 to H6", kFill)) trial.ask();
    return caption("With this many points, that can take minutes.");
  }
  const TrialResult own = trial.ofRule().value_or(TrialResult());
  double fullScale = own.mean;
  bool hasInvalidRuns = own.invalidRuns > 0;
  for (const std::optional<TrialResult>& result : trial.ofHeuristics()) {
    fullScale = std::max(fullScale, result ? result->mean : 0);
    hasInvalidRuns |= result && result->invalidRuns > 0;
  }
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, 0);
  // An earlier formula's mean stands in, so that typing does not make the list flicker.
  ImGui::BeginDisabled(!trial.isCurrent());
  trialRow(rule, trial.ofRule(), fullScale);
  ImGui::EndDisabled();
  for (size_t index = 0; index < trial.ofHeuristics().size(); ++index) {
    trialRow({heuristics()[index].heuristic}, trial.ofHeuristics()[index], fullScale);
  }
  ImGui::Dummy({0, 6});
  ImGui::PopStyleVar();
  text(trial.verdict(), trial.isCurrent() ? palette().text : palette().mutedText, 14);
  if (rule.improve || rule.scatter) caption("These are without the search that follows.");
  if (hasInvalidRuns) caption("A run that misses a required point counts as 0.");
}

}  // namespace toplab::ui
