#include "ui/edit/point_controls.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/write/describe.hpp"
#include "model/itinerary.hpp"
#include "model/limits.hpp"
#include "model/text.hpp"
#include "ui/edit/point_fields.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/method_editor.hpp"
#include "ui/widgets/popups.hpp"
#include "ui/widgets/rule_fields.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

const char* toolAdvice(EditTool tool) {
  switch (tool) {
    case EditTool::Add:
      return "Click the map to add a point.";
    case EditTool::Select:
      return "Drag a box around points, or click them one by one.";
    case EditTool::Delete:
      return "Click a point to delete it, or drag a box around several.";
    case EditTool::Move:
      break;
  }
  return "Drag a point or a depot to move it. Click one to change its score.";
}

void captioned(std::string_view words, float width, const std::function<void()>& control) {
  ImGui::BeginGroup();
  fieldCaption(words, width);
  control();
  ImGui::EndGroup();
}

}  // namespace

void PointControls::draw() {
  if (points_.selection().empty()) {
    drawAdding();
  } else {
    drawSelection();
  }
  heading("Instance");
  checkbox("Re-solve as I edit", settings_.resolves);
  checkbox("Table of points", settings_.showsTable);
  drawDepotChoice();
  drawDayChoices();
  if (button("New instance…", kFill)) isGeneratorOpen_ = true;
  dialog("New instance", isGeneratorOpen_, 380, [&] { drawGenerator(); });
}

void PointControls::drawAdding() {
  const std::string fixed = whyPlacesAreFixed(workspace_.instance()->data());
  text(fixed.empty() ? forPointer(toolAdvice(settings_.tool)) : fixed, palette().text, 14);
  const float half = shareOfLine(2);
  if (fixed.empty()) {
    numberField("Score of new points", map_.newScore, kScoreField.range, half);
    ImGui::SameLine();
    captioned("", half, [&] {
      if (button("Add a point", half)) {
        points_.add(workspace_.camera.centre, map_.newScore, map_.placement());
      }
    });
  }
  std::string typed;
  if (!textField("Find a point by number or name", typed) || !context().textEdit.isFinished) return;
  points_.find(typed);
}

void PointControls::drawSelection() {
  const InstancePtr instance = workspace_.instance();
  const std::vector<int> selection = points_.selection();
  std::vector<int> customers = selection;
  std::erase_if(customers, [&](int point) { return instance->isDepot(point); });
  if (selection.size() == 1) {
    const std::string_view role = depotRole(*instance, selection[0]);
    heading(fmt::format("Point {}{}{}", pointLabel(*instance, selection[0]),
                        role.empty() ? "" : ", the ", role));
  } else {
    heading(counted(std::ssize(selection), "point") + " selected");
  }
  if (!customers.empty()) {
    drawAmounts(*instance, customers);
    drawRules(*instance, customers);
  }
  if (selection.size() == 1) drawOnePoint(*instance, selection[0]);
  const float half = shareOfLine(2);
  ImGui::BeginDisabled(customers.empty());
  if (button(customers.size() > 1 ? "Delete points" : "Delete point", half)) {
    points_.remove(customers);
  }
  ImGui::EndDisabled();
  ImGui::SameLine();
  if (button("Deselect", half)) points_.select({});
}

void PointControls::drawAmounts(const Instance& instance, const std::vector<int>& customers) {
  const float half = shareOfLine(2);
  for (const PointField* field : {&kScoreField, &kDurationField}) {
    if (field == &kDurationField) ImGui::SameLine();
    double value = shownValue(instance, customers[0], *field);
    const double factor = shownPerUnit(instance, *field);
    const std::string label = field == &kScoreField ? "Score"
                              : factor == 1         ? "Visit duration"
                                                    : "Visit in minutes";
    const bool isMixed = std::ranges::any_of(
        customers, [&](int point) { return shownValue(instance, point, *field) != value; });
    if (isMixed) {
      value = NAN;
      captioned(label, half, [&] { numberCell(label, value, field->range, half); });
    }
    if (isMixed ? !std::isnan(value) : numberField(label, value, field->range, half)) {
      points_.setForSelection(field->member, value / factor);
    }
  }
}

void PointControls::drawRules(const Instance& instance, const std::vector<int>& customers) {
  if (!hasTimetable(instance) && !instance.hasRules() && !disclosure("Rules")) return;
  const InstanceData& data = instance.data();
  const float half = shareOfLine(2);
  for (const WindowField& field : kWindowFields) {
    if (&field != kWindowFields) ImGui::SameLine();
    std::optional<double> time = field.get(data, customers[0]);
    if (std::ranges::any_of(customers, [&](int point) { return field.get(data, point) != time; })) {
      time = NAN;
    }
    captioned(field.name, half, [&] {
      const bool isChanged = timeCell(field.name, time, data, half);
      hint("A visit must start between these times. Empty a field to lift its limit.");
      if (!isChanged) return;
      points_.applyToSelection([&](Draft& draft, int point) { (draft.*field.set)(point, time); });
    });
  }
  const auto hasWindow = [&](int point) { return instance.point(point).hasWindow(); };
  if (customers.size() > 1 && std::ranges::any_of(customers, hasWindow) &&
      button("Remove their windows", kFill)) {
    points_.applyToSelection([](Draft& draft, int point) {
      for (const WindowField& field : kWindowFields) (draft.*field.set)(point, std::nullopt);
    });
  }
  Demand demand = demandOf(instance.point(customers[0]));
  if (std::ranges::any_of(customers,
                          [&](int point) { return demandOf(instance.point(point)) != demand; })) {
    demand = Demand::Optional;
  }
  if (demandSwitches(demand, half)) {
    points_.applyToSelection([&](Draft& draft, int point) { draft.setDemand(point, demand); });
  }
}

void PointControls::drawOnePoint(const Instance& instance, int point) {
  const float half = shareOfLine(2);
  bool isFirst = true;
  for (const PointField& field : placeFields(instance.metric())) {
    if (!std::exchange(isFirst, false)) ImGui::SameLine();
    captioned(field.name, half,
              [&] { pointNumberCell(points_, instance, point, field, field.name, half); });
  }
  captioned("Name", half, [&] { pointNameCell(points_, instance, point, "Name", kFill); });
  ImGui::BeginDisabled(point == instance.start());
  if (button("Start here", half)) points_.apply([&](Draft& draft) { draft.makeStart(point); });
  ImGui::EndDisabled();
  ImGui::SameLine();
  ImGui::BeginDisabled(point == instance.end() && !instance.endsAnywhere());
  if (button("End here", half)) points_.apply([&](Draft& draft) { draft.makeEnd(point); });
  ImGui::EndDisabled();
}

void PointControls::drawDepotChoice() {
  const InstancePtr instance = workspace_.instance();
  bool isRoundTrip = instance->start() == instance->end() && !instance->endsAnywhere();
  if (!checkbox("Routes end at the start", isRoundTrip)) return;
  if (isRoundTrip) {
    points_.apply([](Draft& draft) { draft.joinDepots(); });
  } else if (instance->metric() == Metric::Matrix) {
    workspace_.notices.inform("Select the point at which routes should end, and press End here.");
  } else {
    const MapPoint start = Projection(*instance).toMap(instance->point(instance->start()));
    points_.separateDepots(map_.beside(start), map_.placement());
  }
}

void PointControls::drawDayChoices() {
  constexpr double kUsualDeparture = 9;
  const InstancePtr instance = workspace_.instance();
  bool endsAnywhere = instance->endsAnywhere();
  if (checkbox("Routes end anywhere", endsAnywhere)) {
    points_.apply([&](Draft& draft) { endsAnywhere ? draft.endAnywhere() : draft.joinDepots(); });
  }
  bool hasDeparture = instance->data().departure.has_value();
  if (instance->data().speed > 0 && checkbox("Leave at a time of day", hasDeparture)) {
    points_.apply([&](Draft& draft) {
      setDeparture(draft.data, hasDeparture ? std::optional(kUsualDeparture) : std::nullopt);
    });
  }
}

void PointControls::drawGenerator() {
  caption(
      "Points with scores from 1 to 30, in a field 100 wide. Undo brings back what is on the "
      "map now.");
  segmented({"Uniform", "Clustered", "Corridor"}, recipe_.scatter);
  const float half = shareOfLine(2);
  numberField("Number of points", recipe_.points, {2, kMaxPoints, 10}, half);
  ImGui::SameLine();
  seedField(recipe_.seed, half);
  ImGui::Spacing();
  if (primaryButton("Generate")) {
    points_.generate(recipe_);
    isGeneratorOpen_ = false;
  }
  if (button("Start with an empty map", kFill)) {
    points_.startEmpty();
    settings_.tool = EditTool::Add;
    isGeneratorOpen_ = false;
  }
}

}  // namespace toplab::ui
