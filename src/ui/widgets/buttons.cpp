#include "ui/widgets/buttons.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "ui/imgui_versions.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

bool filledButton(std::string_view label, std::string_view shown, ImVec2 size, Colour fill,
                  Colour words) {
  if (size.x == 0) size.x = buttonWidth(shown);
  const Hit hit = hitArea(label, size);
  if (!hit.isVisible) return hit.isPressed;
  fillControl(hit, fill);
  drawLabel(hit.area, shown, words);
  return hit.isPressed;
}

}  // namespace

bool primaryButton(std::string_view label, float width) {
  const FontScope font(kBodyText, Weight::Bold);
  const bool isPlain = context().hasNextStep;
  return filledButton(label, label, {width, width < 0 ? 40 : kControlHeight},
                      isPlain ? palette().control : palette().accent,
                      isPlain ? palette().text : palette().onAccent);
}

bool button(std::string_view label, float width) {
  return filledButton(label, label, {width, kControlHeight}, palette().control, palette().text);
}

bool quietButton(std::string_view label, float width) {
  return filledButton(label, label, {width, kControlHeight}, Colour{}.faded(0), palette().text);
}

bool symbolButton(std::string_view label, std::string_view symbol, float side) {
  return filledButton(label, symbol, {side, side}, palette().control, palette().text);
}

float buttonWidth(std::string_view label) { return textWidth(label) + 24; }

float shareOfLine(int count) {
  const auto parts = static_cast<float>(count);
  return ImFloor(
      (ImGui::GetContentRegionAvail().x - ImGui::GetStyle().ItemSpacing.x * (parts - 1)) / parts);
}

void drawRouteIcon(ImVec2 corner, Colour colour) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImVec2 stops[] = {corner + ImVec2(6, 19), corner + ImVec2(11, 8), corner + ImVec2(20, 15)};
  strokeLine(list, stops, ink(colour), 1.6F);
  for (const ImVec2 stop : stops) list.AddCircleFilled(stop, 2.8F, ink(colour), 12);
}

void drawChevron(ImVec2 centre, bool pointsDown) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  for (const ImVec2 corner : {ImVec2(-4, -2), ImVec2(0, 2), ImVec2(4, -2)}) {
    list.PathLineTo(centre + (pointsDown ? corner : ImVec2(corner.y, corner.x)));
  }
  strokePath(list, ink(palette().mutedText), 1.6F);
}

bool disclosure(std::string_view label) {
  ImGuiStorage& storage = *ImGui::GetStateStorage();
  const ImGuiID key = ImHashData(label.data(), label.size(), ImGui::GetID("disclosure"));
  bool isOpen = storage.GetBool(key);
  const Hit hit = hitArea(label, {kFill, 26}, Role::Switch, isOpen ? "on" : "off");
  if (hit.isPressed) storage.SetBool(key, isOpen = !isOpen);
  drawChevron({hit.area.Min.x + 6, hit.area.GetCenter().y}, isOpen);
  drawLabel({hit.area.Min + ImVec2(20, 0), hit.area.Max}, label,
            hit.isHovered ? palette().text : palette().mutedText, 0);
  return isOpen;
}

void fillMeter(const ImRect& bar, double share, Colour colour) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const float filled = bar.GetWidth() * static_cast<float>(std::clamp(share, 0.0, 1.0));
  list.AddRectFilled(bar.Min, bar.Max, ink(palette().border), 3);
  if (filled > 0) list.AddRectFilled(bar.Min, {bar.Min.x + filled, bar.Max.y}, ink(colour), 3);
}

void meter(double share, Colour colour) {
  ImGui::Dummy({ImGui::GetContentRegionAvail().x, 6});
  fillMeter({ImGui::GetItemRectMin(), ImGui::GetItemRectMax()}, share, colour);
}

bool progressWithCancel(std::string_view doing, double share) {
  ImGui::Dummy({ImGui::GetContentRegionAvail().x - buttonWidth("Cancel") - kGap, 40});
  const ImRect area(ImGui::GetItemRectMin(), ImGui::GetItemRectMax());
  {
    const FontScope font(kSmallText);
    drawLabel({area.Min, area.Max - ImVec2(0, 16)}, fmt::format("{} {:.0f}%", doing, 100 * share),
              palette().mutedText, 0);
  }
  fillMeter({area.Min + ImVec2(0, 27), area.Max - ImVec2(0, 7)}, share, palette().accent);
  ImGui::SameLine();
  return filledButton("Cancel", "Cancel", {0, 40}, palette().control, palette().text);
}

}  // namespace toplab::ui
