#include "ui/compare/compare_controls.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "app/compare/follow_up.hpp"
#include "app/teaching/paper.hpp"
#include "model/built_in.hpp"
#include "model/limits.hpp"
#include "model/text.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/fields.hpp"
#include "ui/widgets/method_editor.hpp"
#include "ui/widgets/popups.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr float kMethodRowHeight = 28, kMethodIndent = 24;
constexpr const char* kRepeatPaperLabel = "Repeat the paper's experiment";

// An instance on offer. A built-in one is made only when it is ticked.
struct InstanceOffer {
  std::string_view name, group;
  InstancePtr opened;
};

std::vector<InstanceOffer> instanceOffers(const App& app, std::string_view search) {
  std::vector<InstanceOffer> offers;
  offers.reserve(app.opened.size() + builtIns().size());
  for (const InstancePtr& each : app.opened) offers.push_back({each->name(), "Your files", each});
  for (const BuiltIn& each : builtIns()) offers.push_back({each.name, each.group});
  std::erase_if(
      offers, [&](const InstanceOffer& each) { return !containsIgnoringCase(each.name, search); });
  return offers;
}

auto findOffer(const App& app, const std::vector<InstancePtr>& chosen, const InstanceOffer& offer) {
  return std::ranges::find_if(chosen, [&](const InstancePtr& each) {
    if (offer.opened) return each == offer.opened;
    return each->name() == offer.name && std::ranges::count(app.opened, each) == 0;
  });
}

void tickOffer(const App& app, std::vector<InstancePtr>& chosen, const InstanceOffer& offer) {
  if (findOffer(app, chosen, offer) != chosen.end()) return;
  chosen.push_back(offer.opened ? offer.opened : builtInInstance(offer.name));
}

void chooseOpenedFiles(App& app) {
  app.compare.settings.instances = app.opened;
  app.compare.settings.withCurrentInstance = false;
}

int timesListed(const std::vector<Method>& methods, const Method& method) {
  return static_cast<int>(std::ranges::count(methods, methodId(method), methodId));
}

enum class RowAction { None, Open, Remove };

struct MethodWords {
  std::string name, label, about;
};

RowAction methodRow(const MethodWords& words, std::string_view shown, int colour, int id) {
  ImGui::PushID(id);
  const Hit row =
      hitArea(words.name, {ImGui::GetContentRegionAvail().x - kMethodRowHeight, kMethodRowHeight});
  fillControl(row, palette().control.faded(0));
  hint(words.name + '\n' + words.about);
  ImGui::GetWindowDrawList()->AddCircleFilled(row.area.Min + ImVec2(10, kMethodRowHeight / 2), 5,
                                              ink(palette().series(colour)));
  drawLabel({row.area.Min + ImVec2(kMethodIndent, 0), row.area.Max}, shown, palette().text, 0);
  ImGui::SameLine(0, 0);
  const Hit remove = hitArea("Remove " + words.label, {kMethodRowHeight, kMethodRowHeight});
  fillControl(remove, palette().control.faded(0));
  drawLabel(remove.area, "×", palette().mutedText);
  ImGui::PopID();
  if (remove.isPressed) return RowAction::Remove;
  return row.isPressed ? RowAction::Open : RowAction::None;
}

}  // namespace

void centreNextButton(float width) {
  ImGui::Spacing();
  ImGui::SetCursorPosX(ImGui::GetCursorPosX() + (ImGui::GetContentRegionAvail().x - width) / 2);
}

void CompareControls::draw() {
  drawPaperButton();
  heading("Your own comparison");
  drawInstanceField();
  fieldCaption(forPointer("Methods (click one to change it)"), ImGui::GetContentRegionAvail().x);
  drawMethodRows();
  ImGui::Spacing();
  drawAddButtons();
  drawFollowUp();
  const float half = shareOfLine(2);
  numberField("Runs", settings_.runs, {1, kMaxPopulation}, half);
  ImGui::SameLine();
  seedField(settings_.seed, half);
  if (app_.compare.canUseBounds()) drawBounds();
  drawMethodDialog();
}

void CompareControls::drawBounds() {
  bool isOn = settings_.boundIterations > 0;
  if (checkbox("Measure gaps from bounds", isOn))
    settings_.boundIterations = isOn ? kBoundIterations : 0;
  hint(
      "Where no best score is known, prove an upper bound in place of using the best run. A gap "
      "then means: at most this far below the optimum.");
  if (!isOn) return;
  numberField("Iterations of each bound", settings_.boundIterations,
              {1, kMaxRunIterations, kBoundIterations / 2.0});
}

void CompareControls::drawAddButtons() {
  const FontScope font(14);
  const float half = shareOfLine(2);
  ImGui::BeginDisabled(settings_.methods.size() >= kMaxComparedMethods);
  if (button("Add a method", half)) addMethod();
  ImGui::EndDisabled();
  ImGui::SameLine();
  const Hit results = hitArea("Add results", {half, kControlHeight});
  fillControl(results, palette().control);
  drawLabel(results.area, "Add results", palette().text);
  popupBelow(results, 320, [&] {
    Host& host = app_.workspace.host;
    if (menuItem("Choose files", false, "CSV, Excel, zip")) host.chooseFiles();
    if (menuItem("Choose a folder", false, "of answers")) host.chooseFolder();
    if (menuItem("Paste a table")) host.openClipboard();
    ImGui::Indent(10);
    caption(
        "From any program: a table with the columns instance, method, run and score, or with "
        "instance and a column for each method. Or routes in files such as mine/p5.2.r_1.txt, "
        "which are validated.");
    ImGui::Unindent(10);
  });
}

void CompareControls::drawFollowUp() {
  fieldCaption("Follow each by (additions to the paper)", ImGui::GetContentRegionAvail().x);
  const std::optional<FollowUp> common = commonFollowUp(settings_.methods);
  int chosen = common ? static_cast<int>(*common) : -1;
  const FontScope font(kSmallText);
  if (segmented({"Nothing", "Local search", "Scatter search"}, chosen)) {
    settings_.methods = withFollowUp(settings_.methods, static_cast<FollowUp>(chosen));
  }
}

void CompareControls::drawFirstStep() {
  const bool hasFiles = app_.opened.size() > 1;
  const std::string label =
      hasFiles ? fmt::format("Compare on your {} files", app_.opened.size()) : kRepeatPaperLabel;
  const float width = buttonWidth(label) + 24;
  centreNextButton(width);
  if (!primaryButton(label, width)) return;
  if (hasFiles) chooseOpenedFiles(app_);
  app_.workspace.notices.attempt([&] { hasFiles ? app_.compare.run() : app_.compare.runPaper(); });
}

void CompareControls::drawPaperButton() {
  CompareState& state = app_.compare;
  if (button(kRepeatPaperLabel, kFill)) app_.workspace.notices.attempt([&] { state.runPaper(); });
  hint(TOPLAB_PAPER_IN_FULL);
  const std::vector<InstancePtr>& atHand = state.paperInstances();
  if (atHand.size() == paperInstanceNames().size()) {
    return caption("H1 to H5, 51 runs each, on all 12 of its instances.");
  }
  const FontScope font(kSmallText);
  if (!disclosure(fmt::format("H1 to H5 on {} of its 12 instances", atHand.size()))) return;
  caption(
      "For all 12, open the Chao files p4.2.l to p4.4.l and p7.2.n to p7.4.n, from\n"
      "github.com/sujeevraja/\nfixed-wing-drone-orienteering");
}

void CompareControls::drawInstanceField() {
  const std::vector<InstancePtr> instances = app_.compare.request().instances;
  std::string value = counted(std::ssize(instances), "instance");
  if (instances.empty() && !settings_.imported->samples.empty()) value = "Those of the results";
  if (instances.size() == 1) value = instances[0]->name();
  fieldCaption("Instances", ImGui::GetContentRegionAvail().x);
  const Hit field = dropdownField("Instances", value, kFill);
  if (field.isPressed) search_.clear();
  popupBelow(field, 340, [&] { drawInstanceList(); });
}

void CompareControls::drawInstanceList() {
  textField("Search by name", search_);
  std::vector<InstancePtr>& chosen = settings_.instances;
  const std::vector<InstanceOffer> offers = instanceOffers(app_, search_);
  const float half = shareOfLine(2);
  if (quietButton(fmt::format("Tick these {}", offers.size()), half)) {
    for (const InstanceOffer& offer : offers) tickOffer(app_, chosen, offer);
  }
  ImGui::SameLine();
  if (quietButton("Untick all", half)) {
    chosen.clear();
    settings_.withCurrentInstance = false;
  }
  if (app_.opened.size() > 1 &&
      quietButton(fmt::format("Only your {} files", app_.opened.size()), kFill)) {
    chooseOpenedFiles(app_);
  }
  ImGui::Indent(10);
  checkbox("The current one, " + app_.workspace.instance()->name(), settings_.withCurrentInstance);
  std::string_view group;
  for (const InstanceOffer& offer : offers) {
    if (std::exchange(group, offer.group) != offer.group) {
      ImGui::Unindent(10);
      menuHeading(group);
      ImGui::Indent(10);
    }
    const auto found = findOffer(app_, chosen, offer);
    bool isTicked = found != chosen.end();
    ImGui::PushID(offer.opened.get());
    const bool hasChanged = checkbox(offer.name, isTicked);
    ImGui::PopID();
    if (hasChanged && isTicked) tickOffer(app_, chosen, offer);
    if (hasChanged && !isTicked) chosen.erase(found);
  }
  ImGui::Unindent(10);
}

void CompareControls::drawMethodRows() {
  const FontScope font(14);
  const float width = ImGui::GetContentRegionAvail().x - kMethodRowHeight;
  const bool allNamesFit = std::ranges::all_of(settings_.methods, [&](const Method& each) {
    return textWidth(methodName(each)) < width - kMethodIndent;
  });
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, 0);
  for (int index = 0; index < std::ssize(settings_.methods); ++index) {
    const Method& method = settings_.methods[index];
    const std::string name = methodName(method), label = methodLabel(method);
    const RowAction action = methodRow(
        {name, label, method.isRule() ? method.formula : infoOf(method.heuristic).summary},
        allNamesFit ? name : label, index, index);
    if (action == RowAction::Open) editedMethod_ = index;
    isEditing_ |= action == RowAction::Open;
    if (action == RowAction::Remove) settings_.methods.erase(settings_.methods.begin() + index);
  }
  drawImportedRows();
  ImGui::PopStyleVar();
}

void CompareControls::drawImportedRows() {
  const SharedResults imported = settings_.imported;
  int colour = static_cast<int>(app_.compare.request().methods.size());
  for (auto first = imported->samples.begin(); first != imported->samples.end();) {
    const std::string& name = first->method;
    const auto end =
        std::partition_point(first, imported->samples.end(),
                             [&](const ImportedSample& each) { return each.method == name; });
    const bool isVerified = std::all_of(first, end, std::mem_fn(&ImportedSample::hasRoutes));
    const std::string about = fmt::format("Imported, on {}. {}", counted(end - first, "instance"),
                                          isVerified ? "Its routes were validated and rescored."
                                                     : "Unverified: bare scores, without routes.");
    const std::string shown = name + (isVerified ? " (imported)" : "* (unverified)");
    const RowAction action = methodRow({shown, name, about}, shown, colour, -1 - colour);
    if (action == RowAction::Open)
      app_.workspace.notices.inform(fmt::format("{}: {}", name, about));
    if (action == RowAction::Remove) app_.compare.removeImported(name);
    first = end;
    ++colour;
  }
}

// It starts as a method that is not listed yet.
void CompareControls::addMethod() {
  std::vector<Method> offers = paperMethods();
  for (int size = 30; std::ssize(offers) <= kMaxComparedMethods; size += 10) {
    offers.push_back({.heuristic = Heuristic::GraspCardinality, .listSize = size});
  }
  editedMethod_ = settings_.methods.size();
  isEditing_ = true;
  settings_.methods.push_back(*std::ranges::find_if(
      offers, [&](const Method& each) { return timesListed(settings_.methods, each) == 0; }));
}

void CompareControls::drawMethodDialog() {
  isEditing_ &= editedMethod_ < settings_.methods.size();
  dialog("Method", isEditing_, 360, [&] {
    Method& method = settings_.methods[editedMethod_];
    methodDropdown(method, app_.workspace.rules);
    methodParameters(method);
    if (timesListed(settings_.methods, method) > 1) {
      text("This one is listed already. Change a parameter, or remove it.", palette().warning, 14);
    }
    if (primaryButton("Done")) isEditing_ = false;
  });
}

}  // namespace toplab::ui
