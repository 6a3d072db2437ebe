#include "ui/widgets/method_editor.hpp"

#include "app/playback/narration.hpp"
#include "app/rule/rule_choices.hpp"
#include "app/teaching/paper.hpp"
#include "construct/formula/formula.hpp"
#include "jobs/run_method.hpp"
#include "model/limits.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/fields.hpp"
#include "ui/widgets/popups.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr const char* kImproveHint =
    "Not in " TOPLAB_PAPER
    ": local search shortens the routes, and fills the budget that this "
    "frees.";

constexpr const char* kYourRule = "Your rule";

// A search that was chosen to follow the heuristic stays.
void takeUpRule(Method& method, Method rule) {
  if (method.improve || method.scatter) {
    rule.improve = method.improve;
    rule.scatter = method.scatter;
  }
  method = std::move(rule);
}

void heuristicItems(Method& method, std::span<const HeuristicInfo> offered) {
  for (const HeuristicInfo& info : offered) {
    if (info.heuristic == Heuristic::LocalSearch) continue;
    if (menuItem(info.name, !method.isRule() && info.heuristic == method.heuristic))
      method = withHeuristic(method, info.heuristic);
  }
}

void ruleItems(Method& method, const RuleShelf& shelf) {
  std::vector<Method> rules = shelf.all();
  if (!shelf.holds(shelf.inHand)) {
    rules.insert(rules.begin(), shelf.inHand)->name.clear();
  }
  for (const Method& rule : rules) {
    ImGui::PushID(static_cast<int>(&rule - rules.data()));
    const bool isChosen = method.formula == rule.formula && method.name == rule.name;
    if (menuItem(rule.name.empty() ? kYourRule : rule.name, isChosen, rule.formula))
      takeUpRule(method, rule);
    ImGui::PopID();
  }
}

void methodField(const Method& method, const std::function<void()>& items) {
  const float width = ImGui::GetContentRegionAvail().x;
  fieldCaption("Heuristic", width);
  popupBelow(dropdownField("Heuristic", titleOf(method), width), std::max(width, 290.0F), items);
}

void alphaControls(Method& method) {
  bool isFixed = method.alpha.has_value();
  if (checkbox("Fix alpha", isFixed)) method.alpha = isFixed ? std::optional(0.5) : std::nullopt;
  hint(
      "Unless it is fixed, alpha is drawn from 0 to 1 at each step. At 1 only the best point "
      "passes.");
  if (method.alpha) slider("Alpha", *method.alpha, {0, 1, 0.05});
}

void ruleChoices(Method& rule) {
  Picking picking = pickingOf(rule);
  Placing placing = placingOf(rule);
  bool changed =
      dropdown("Pick", {"The best", "One of the best p", "One above a threshold"}, picking);
  if (pickingOf(rule) == Picking::AmongBestFew)
    numberField("List size p", rule.listSize, {2, kMaxPoints});
  if (rule.heuristic == Heuristic::GraspThreshold) {
    alphaControls(rule);
  } else if (pickingOf(rule) == Picking::AboveThreshold) {
    slider("Alpha", *rule.alpha, {0, 1, 0.05});
  }
  changed |= dropdown("Put it", {"At the route's end", "At its cheapest place"}, placing);
  if (changed) setChoices(rule, picking, placing);
  if (parseFormula(rule.formula).uses(Variable::K))
    numberField("Constant k", rule.k, {-kMaxMagnitude, kMaxMagnitude, 0.25});
}

void effortField(Method& method) {
  int iterations = iterationsOfRun(method);
  if (numberField("Iterations of a run", iterations,
                  {1, kMaxRunIterations, method.scatter ? 100.0 : 1000.0}))
    method.iterations = iterations;
}

void furtherOptions(Method& method) {
  if (method.takes("greedy")) {
    dropdown("Divide the score by",
             {"The way to it and the end", "The length it adds", "The way to it"}, method.greedy);
  } else if (method.takes("close")) {
    dropdown("Close a route", {"At the first misfit", "When nothing fits"}, method.closing);
  }
  if (method.usesPool()) {
    dropdown("Keep from the pool", {"The best routes", "The first routes"}, method.keeping);
  }
  if (checkbox("Improve by local search", method.improve)) method.scatter = false;
  hint(kImproveHint);
  if (checkbox("Start a scatter search", method.scatter)) method.improve = false;
  hint("Not in " TOPLAB_PAPER
       ": each run is a scatter search, whose population this heuristic "
       "builds.");
  if (method.scatter) effortField(method);
}

}  // namespace

void methodCaption(const Method& method) {
  if (method.isRule()) return caption("g = " + method.formula);
  const HeuristicInfo& info = infoOf(method.heuristic);
  caption(std::string(info.summary) + (info.isFromPaper ? "" : " Not in " TOPLAB_PAPER));
}

void heuristicList(Method& method, const RuleShelf& rules) {
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, 0);
  for (const HeuristicInfo& info : heuristics()) {
    if (radioRow(info.name, !method.isRule() && info.heuristic == method.heuristic))
      method = withHeuristic(method, info.heuristic);
  }
  if (radioRow(kYourRule, method.isRule(), "type a formula")) takeUpRule(method, rules.inHand);
  ImGui::Dummy({0, 6});
  ImGui::PopStyleVar();
  methodCaption(method);
}

void heuristicDropdown(Method& method) {
  methodField(method, [&] { heuristicItems(method, heuristics()); });
  methodCaption(method);
}

void methodDropdown(Method& method, const RuleShelf& rules, Searches searches) {
  methodField(method, [&] {
    heuristicItems(method, searches == Searches::Offered ? catalogue() : heuristics());
    menuHeading("Rules, written in Build");
    ruleItems(method, rules);
  });
}

void ownParameter(Method& method) {
  if (method.isRule()) return ruleChoices(method);
  if (method.heuristic == Heuristic::Automatic) effortField(method);
  if (method.heuristic == Heuristic::Mixed) {
    slider("Chance of the nearest", method.nearestProbability, {0, 1, 0.05});
  }
  if (method.takes("p")) {
    numberField("List size p", method.listSize, {1, kMaxPoints});
  }
  if (method.heuristic == Heuristic::GraspThreshold) alphaControls(method);
}

void moreOptions(Method& method) {
  if (!method.isSearch() && disclosure("More options")) furtherOptions(method);
}

void methodParameters(Method& method) {
  ownParameter(method);
  moreOptions(method);
}

void improveSwitch(Method& method, std::string_view label) {
  if (method.scatter || method.isSearch()) return;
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
