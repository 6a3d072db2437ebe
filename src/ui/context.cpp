#include "ui/context.hpp"

namespace toplab::ui {

Context& context() {
  static Context shared;
  return shared;
}

void listWidget(std::string_view label, Role role, std::string value, ImGuiID id) {
  const ImGuiWindow& window = *ImGui::GetCurrentWindow();
  if (window.Hidden || (window.Flags & ImGuiWindowFlags_Tooltip) != 0 || label.empty()) return;
  ImRect visiblePart(ImGui::GetItemRectMin(), ImGui::GetItemRectMax());
  visiblePart.ClipWithFull(window.ClipRect);
  const bool isEnabled = (ImGui::GetItemFlags() & ImGuiItemFlags_Disabled) == 0;
  context().widgets.push_back(
      {std::string(label), role, std::move(value), id, visiblePart, isEnabled, window.RootWindow});
}

}  // namespace toplab::ui
