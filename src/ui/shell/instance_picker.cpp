#include "ui/shell/instance_picker.hpp"

#include <algorithm>

#include "model/built_in.hpp"
#include "model/text.hpp"
#include "ui/shell/instance_row.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/fields.hpp"
#include "ui/widgets/popups.hpp"

namespace toplab::ui {

bool InstancePicker::matches(std::string_view name) const {
  return containsIgnoringCase(name, search_);
}

void InstancePicker::drawWaysToOpen() {
  Host& host = app_.workspace.host;
  if (menuItem("Open files", false, "instances, solutions, zips")) host.chooseFiles();
  if (menuItem("Open a folder")) host.chooseFolder();
  if (menuItem("Paste cells or routes", false, seemsTouchScreen() ? "" : "Ctrl+V"))
    host.openClipboard();
}

void InstancePicker::drawOpened() {
  constexpr float kRemoveSide = kControlHeight - 2;
  int shown = 0, removable = 0;
  InstancePtr removed;
  for (const InstancePtr& instance : app_.opened) {
    if (!matches(instance->name())) continue;
    if (shown++ == 0) menuHeading("Your files");
    ImGui::PushID(instance.get());
    const bool isRemovable = app_.library.isRemovable(instance);
    const auto thumbnail = [&]() -> const Thumbnail& {
      return ofOpened_.try_emplace(instance, *instance).first->second;
    };
    if (instanceRow(
            instance->name(), counted(instance->size(), "point") + ", " + fleetText(*instance),
            instance == app_.workspace.original(),
            isRemovable ? ImGui::GetContentRegionAvail().x - kRemoveSide : kFill, thumbnail)) {
      app_.workspace.open(instance);
      ImGui::CloseCurrentPopup();
    }
    if (isRemovable) {
      ++removable;
      ImGui::SameLine(0, 0);
      ImGui::SetCursorPosY(ImGui::GetCursorPosY() + (kInstanceRowHeight - kRemoveSide) / 2);
      if (symbolButton("Remove " + instance->name(), "×", kRemoveSide)) removed = instance;
    }
    ImGui::PopID();
  }
  if (removed) app_.library.remove(removed);
  if (removable > 2 && search_.empty() && listRow("Remove all from this list"))
    app_.library.removeAll();
}

void InstancePicker::drawBuiltIns() {
  std::string_view group;
  for (const BuiltIn& builtIn : builtIns()) {
    if (!matches(builtIn.name)) continue;
    if (std::exchange(group, builtIn.group) != builtIn.group) menuHeading(group);
    const auto thumbnail = [&]() -> const Thumbnail& {
      if (!ofBuiltIns_.contains(&builtIn))
        ofBuiltIns_.try_emplace(&builtIn, *builtInInstance(builtIn.name));
      return ofBuiltIns_.at(&builtIn);
    };
    if (instanceRow(builtIn.name, builtIn.description,
                    builtIn.name == app_.workspace.instance()->name(), kFill, thumbnail)) {
      app_.workspace.open(builtInInstance(builtIn.name));
      ImGui::CloseCurrentPopup();
    }
  }
}

void InstancePicker::draw(float width) {
  const Workspace& workspace = app_.workspace;
  const bool isChanged = workspace.isChanged();
  const Hit field = dropdownField(
      "Instance", workspace.instance()->name() + (isChanged ? " (changed)" : ""), width);
  if (field.isPressed) search_.clear();
  if (!ImGui::IsPopupOpen(field.id, 0)) ofOpened_.clear();
  popupBelow(field, 400, [&] {
    textField("Search by name", search_);
    const float listTop = ImGui::GetCursorPosY();
    if (search_.empty()) drawWaysToOpen();
    drawOpened();
    drawBuiltIns();
    if (ImGui::GetCursorPosY() == listTop)
      menuHeading("Nothing has that name. Open adds your own files.");
  });
}

}  // namespace toplab::ui
