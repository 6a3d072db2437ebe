#include "ui/exercise/instance_list.hpp"

#include <fmt/core.h>

#include "app/shell/welcome.hpp"
#include "chart/ticks.hpp"
#include "io/write/describe.hpp"
#include "model/built_in.hpp"
#include "model/text.hpp"
#include "model/units.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/fields.hpp"
#include "ui/widgets/popups.hpp"

namespace toplab::ui {
namespace {

void drawFleetFields(InstancePtr& instance) {
  int vehicles = instance->vehicles();
  double tmax = instance->tmax();
  const std::string_view unit = budgetUnit(instance->data());
  const bool isInHours = instance->data().speed > 0;
  const double step = isInHours ? 0.25 : roundStep(std::max(tmax, 1.0) / 30);
  const float half = shareOfLine(2);
  bool changed = numberField("Vehicles", vehicles, {1, kMaxVehicles}, half - 14);
  ImGui::SameLine();
  changed |= numberField(unit.empty() ? "Budget" : fmt::format("Budget in{}", unit), tmax,
                         {0, kMaxMagnitude, step, isInHours}, half + 14);
  if (!changed) return;
  InstanceData data = instance->data();
  data.vehicles = vehicles;
  data.tmax = tmax;
  context().notices->attempt([&] { instance = makeInstance(std::move(data)); });
}

}  // namespace

InstancePtr InstanceList::drawChoices() {
  InstancePtr picked;
  textField("Search by name", search_);
  std::string_view group;
  const auto offers = [&](std::string_view heading, const std::string& name,
                          std::string_view note) {
    if (!containsIgnoringCase(name, search_)) return false;
    if (std::exchange(group, heading) != heading) menuHeading(heading);
    ImGui::PushID(heading.data(), heading.data() + heading.size());
    const bool isPicked = menuItem(name, false, note);
    ImGui::PopID();
    return isPicked;
  };
  const InstancePtr& open = lab_.workspace.instance();
  if (lab_.workspace.isChanged() && offers("As you changed it", open->name(), fleetText(*open)))
    picked = open;
  for (const InstancePtr& instance : lab_.opened) {
    if (offers("Your files", instance->name(), counted(instance->size(), "point")))
      picked = instance;
  }
  for (const BuiltIn& builtIn : builtIns()) {
    if (offers(builtIn.group, builtIn.name, builtIn.description))
      picked = builtInInstance(builtIn.name);
  }
  if (group.empty()) menuHeading("Nothing has that name. Open adds your own files.");
  return picked;
}

bool InstanceList::draw(std::vector<InstancePtr>& instances, int& chosen) {
  constexpr float kRemoveSide = kControlHeight - 2;
  const std::vector<InstancePtr> before = instances;
  const std::vector<std::string> labels = instanceLabels(before);
  const bool isRemovable = before.size() > fewest_;
  for (int index = 0; index < std::ssize(before); ++index) {
    if (listRow(labels[index], index == chosen, counted(before[index]->size(), "point"),
                ImGui::GetContentRegionAvail().x - (isRemovable ? kRemoveSide + 4 : 0))) {
      chosen = index;
    }
    if (isRemovable) ImGui::SameLine(0, 4);
    if (isRemovable && symbolButton("Remove " + labels[index], "×", kRemoveSide)) {
      instances.erase(instances.begin() + index);
      chosen = std::min(index, static_cast<int>(instances.size()) - 1);
      return true;
    }
    if (index == chosen) drawFleetFields(instances[index]);
  }
  if (instances.size() >= kMostExerciseInstances) return instances != before;
  const Hit field = dropdownField(addLabel_, addLabel_, kFill);
  if (field.isPressed) search_.clear();
  popupBelow(field, 360, [&] {
    InstancePtr picked = drawChoices();
    if (!picked) return;
    chosen = static_cast<int>(instances.size());
    instances.push_back(std::move(picked));
  });
  return instances != before;
}

}  // namespace toplab::ui
