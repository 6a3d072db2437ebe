#include "ui/shell/instance_picker.hpp"

#include <algorithm>

#include "model/built_in.hpp"
#include "model/text.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/fields.hpp"
#include "ui/widgets/popups.hpp"

namespace toplab::ui {

bool InstancePicker::matches(std::string_view name) const {
  return containsIgnoringCase(name, search_);
}

void InstancePicker::drawOpened() {
  bool hasHeading = false;
  for (const InstancePtr& instance : app_.opened) {
    if (!matches(instance->name())) continue;
    if (!std::exchange(hasHeading, true)) menuHeading("Your files");
    ImGui::PushID(instance.get());
    if (menuItem(instance->name(), instance == app_.workspace.original(),
                 counted(instance->size(), "point"))) {
      app_.workspace.open(instance);
    }
    ImGui::PopID();
  }
}

void InstancePicker::drawBuiltIns() {
  std::string_view group;
  for (const BuiltIn& builtIn : builtIns()) {
    if (!matches(builtIn.name)) continue;
    if (std::exchange(group, builtIn.group) != builtIn.group) menuHeading(group);
    if (menuItem(builtIn.name, builtIn.name == app_.workspace.instance()->name(),
                 builtIn.description)) {
      app_.workspace.open(builtInInstance(builtIn.name));
    }
  }
}

void InstancePicker::draw(float width) {
  const Workspace& workspace = app_.workspace;
  const bool isChanged = workspace.isChanged();
  const Hit field = dropdownField(
      "Instance", workspace.instance()->name() + (isChanged ? " (changed)" : ""), width);
  if (field.isPressed) search_.clear();
  popupBelow(field, 360, [&] {
    textField("Search by name", search_);
    const float listTop = ImGui::GetCursorPosY();
    drawOpened();
    drawBuiltIns();
    if (ImGui::GetCursorPosY() == listTop)
      menuHeading("Nothing has that name. Open adds your own files.");
  });
}

}  // namespace toplab::ui
