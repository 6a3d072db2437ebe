#include "ui/widgets/hit_area.hpp"

namespace toplab::ui {
namespace {

void grantFocus(Hit& hit, ImGuiWindow& window) {
  const bool isEnabled = (ImGui::GetItemFlags() & ImGuiItemFlags_Disabled) == 0;
  hit.isPressed |= std::exchange(context().focusRequest, {}).presses && isEnabled;
  ImGui::FocusWindow(&window);
  ImGui::SetFocusID(hit.id, &window);
  ImGui::SetNavCursorVisible(true);
  ImGui::ScrollToItem(ImGuiScrollFlags_KeepVisibleEdgeY);
}

}  // namespace

Hit hitArea(std::string_view label, ImVec2 size, Role role, std::string value) {
  ImGuiWindow& window = *ImGui::GetCurrentWindow();
  if (window.SkipItems) return {};
  if (size.x < 0) size.x = ImGui::GetContentRegionAvail().x;
  Hit hit{.id = ImHashData(label.data(), label.size(), window.IDStack.back()),
          .area = {window.DC.CursorPos, window.DC.CursorPos + size}};
  ImGui::ItemSize(size);
  hit.isVisible = ImGui::ItemAdd(hit.area, hit.id);
  if (hit.isVisible) {
    hit.isPressed = ImGui::ButtonBehavior(hit.area, hit.id, &hit.isHovered, &hit.isHeld);
    ImGui::RenderNavCursor(hit.area, hit.id);
  }
  if (hit.isHovered && role != Role::Picture) {
    ImGui::SetMouseCursor(role == Role::Field ? ImGuiMouseCursor_TextInput : ImGuiMouseCursor_Hand);
  }
  if (context().focusRequest.control == hit.id) grantFocus(hit, window);
  listWidget(label, role, std::move(value), hit.id);
  return hit;
}

void fillControl(const Hit& hit, Colour colour) {
  const double emphasis = hit.isHeld ? 0.16 : hit.isHovered ? 0.08 : 0;
  const Colour fill =
      colour.alpha == 0 ? palette().text.faded(emphasis) : mix(colour, palette().text, emphasis);
  ImGui::GetWindowDrawList()->AddRectFilled(hit.area.Min, hit.area.Max, ink(fill), kCornerRadius);
}

bool hasKeyboardFocus() { return ImGui::IsItemFocused() && ImGui::GetIO().NavVisible; }

int arrowKeys(ImGuiKey less, ImGuiKey more) {
  if (!ImGui::IsItemFocused()) return 0;
  const ImGuiID owner = ImGui::GetItemID();
  ImGui::SetKeyOwner(less, owner);
  ImGui::SetKeyOwner(more, owner);
  return (ImGui::IsKeyPressed(more, ImGuiInputFlags_Repeat, owner) ? 1 : 0) -
         (ImGui::IsKeyPressed(less, ImGuiInputFlags_Repeat, owner) ? 1 : 0);
}

}  // namespace toplab::ui
