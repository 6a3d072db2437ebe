#include "ui/widgets/method_editor.hpp"

#include "jobs/run_method.hpp"
#include "model/limits.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/fields.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr const char* kImproveHint =
    "An addition to the paper: local search shortens the routes, and fills the budget that this "
    "frees.";

void describeHeuristic(Heuristic heuristic) {
  const HeuristicInfo& info = infoOf(heuristic);
  caption(std::string(info.summary) + (info.isFromPaper ? "" : " An addition to the paper."));
}

void alphaControls(Method& method) {
  bool isFixed = method.alpha.has_value();
  if (checkbox("Fix alpha", isFixed)) method.alpha = isFixed ? std::optional(0.5) : std::nullopt;
  hint(
      "Unless it is fixed, alpha is drawn from 0 to 1 at each step. At 1 only the best point "
      "passes.");
  if (method.alpha) slider("Alpha", *method.alpha, {0, 1, 0.05});
}

void furtherOptions(Method& method) {
  if (method.isGrasp()) {
    dropdown("Divide the score by",
             {"The way to it and the end", "The length it adds", "The way to it"}, method.greedy);
  } else if (method.usesPool()) {
    dropdown("Close a route", {"At the first misfit", "When nothing fits"}, method.closing);
  }
  if (method.usesPool()) {
    dropdown("Keep from the pool", {"The best routes", "The first routes"}, method.keeping);
  }
  if (checkbox("Improve by local search", method.improve)) method.scatter = false;
  hint(kImproveHint);
  if (checkbox("Start a scatter search", method.scatter)) method.improve = false;
  hint(
      "An addition to the paper: each run is a scatter search, whose population this heuristic "
      "builds.");
}

}  // namespace

void heuristicList(Method& method) {
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, 0);
  for (const HeuristicInfo& info : heuristics()) {
    if (radioRow(info.name, info.heuristic == method.heuristic))
      method = withHeuristic(method, info.heuristic);
  }
  ImGui::Dummy({0, 6});
  ImGui::PopStyleVar();
  describeHeuristic(method.heuristic);
}

void heuristicDropdown(Method& method) {
  Labels names;
  for (const HeuristicInfo& info : heuristics()) names.emplace_back(info.name);
  int index = static_cast<int>(&infoOf(method.heuristic) - heuristics().data());
  if (dropdown("Heuristic", names, index))
    method = withHeuristic(method, heuristics()[index].heuristic);
  describeHeuristic(method.heuristic);
}

void ownParameter(Method& method) {
  if (method.heuristic == Heuristic::Mixed) {
    slider("Chance of the nearest", method.nearestProbability, {0, 1, 0.05});
  }
  if (method.heuristic == Heuristic::GraspCardinality || !method.usesPool()) {
    numberField("List size p", method.listSize, {1, kMaxPoints});
  }
  if (method.heuristic == Heuristic::GraspThreshold) alphaControls(method);
}

void methodParameters(Method& method) {
  ownParameter(method);
  if (disclosure("More options")) furtherOptions(method);
}

void improveSwitch(Method& method, std::string_view label) {
  if (method.scatter) return;
  // One control throughout, so that it keeps the keyboard's focus.
  const Hit hit =
      hitArea(label, {kFill, kControlHeight}, Role::Switch, method.improve ? "on" : "off");
  fillControl(hit, palette().control);
  drawLabel(hit.area, method.improve ? "Back to the heuristic alone" : label, palette().text);
  if (!method.improve) hint(kImproveHint);
  if (hit.isPressed) method.improve = !method.improve;
}

void seedField(std::uint64_t& seed, float width) {
  numberField("Seed", seed, {0, kMaxSeed}, width);
}

void measureDropdown(Measure& measure) {
  Labels names;
  for (const MeasureInfo& info : measures()) names.emplace_back(info.name);
  dropdown("Measure", names, measure);
  caption(infoOf(measure).summary);
}

}  // namespace toplab::ui
