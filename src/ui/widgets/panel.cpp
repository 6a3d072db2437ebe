#include "ui/widgets/panel.hpp"

#include <utility>

namespace toplab::ui {

void panel(const char* name, const ImRect& area, const PanelLook& look,
           const std::function<void()>& content) {
  if (area.GetWidth() < 1 || area.GetHeight() < 1) return;
  ImGui::SetCursorScreenPos(area.Min);
  ImGui::PushStyleColor(ImGuiCol_ChildBg, ink(look.background));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, look.padding);
  const bool isVisible = ImGui::BeginChild(
      name, area.GetSize(), ImGuiChildFlags_AlwaysUseWindowPadding | ImGuiChildFlags_NavFlattened,
      look.scrolls ? 0 : ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
  ImGui::PopStyleVar();
  ImGui::PopStyleColor();
  if (isVisible) content();
  ImGui::EndChild();
}

void groundPanel(const char* name, const ImRect& area, PanelLook look,
                 const std::function<void()>& content) {
  if (area.GetWidth() < 1 || area.GetHeight() < 1) return;
  context().painter.ground(area, std::exchange(look.background, PanelLook().background));
  panel(name, area, look, content);
}

void drawDivider(const ImRect& line) {
  ImGui::GetWindowDrawList()->AddRectFilled(line.Min, line.Max, ink(palette().border));
}

ImRect cutTop(ImRect& area, float height) {
  const float top = std::exchange(area.Min.y, ImFloor(area.Min.y + height));
  return {area.Min.x, top, area.Max.x, area.Min.y};
}

ImRect cutBottom(ImRect& area, float height) {
  const float bottom = std::exchange(area.Max.y, ImFloor(area.Max.y - height));
  return {area.Min.x, area.Max.y, area.Max.x, bottom};
}

ImRect cutLeft(ImRect& area, float width) {
  const float left = std::exchange(area.Min.x, ImFloor(area.Min.x + width));
  return {left, area.Min.y, area.Min.x, area.Max.y};
}

ImRect cutRight(ImRect& area, float width) {
  const float right = std::exchange(area.Max.x, ImFloor(area.Max.x - width));
  return {area.Max.x, area.Min.y, right, area.Max.y};
}

}  // namespace toplab::ui
