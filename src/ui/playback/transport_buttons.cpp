#include "ui/playback/transport_buttons.hpp"

#include "ui/imgui_versions.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr float kIconRoom = 18;

void drawTransportIcon(Icon icon, ImVec2 centre, Colour colour) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const float way = icon == Icon::First || icon == Icon::Back ? -1 : 1;
  const auto at = [&](float x, float y) { return centre + ImVec2(x * way, y); };
  const auto bar = [&](float x, float width) {
    list.AddLine(at(x, -6) - ImVec2(0.5F, 0.5F), at(x, 6) - ImVec2(0.5F, 0.5F), ink(colour), width);
  };
  if (icon == Icon::Play)
    return list.AddTriangleFilled(at(-4, -7), at(7, 0), at(-4, 7), ink(colour));
  if (icon == Icon::Pause) {
    bar(-3, 3.5F);
    return bar(3, 3.5F);
  }
  const bool hasBar = icon == Icon::First || icon == Icon::Last;
  const float tip = hasBar ? 1 : 3;
  const ImVec2 chevron[]{at(tip - 6, -6), at(tip, 0), at(tip - 6, 6)};
  strokeLine(list, chevron, ink(colour), 2);
  if (hasBar) bar(5, 2);
}

}  // namespace

bool iconButton(std::string_view label, Icon icon, float width) {
  const bool isMain = icon == Icon::Play || icon == Icon::Pause;
  const Hit hit = hitArea(label, {width, kControlHeight}, isMain ? Role::Switch : Role::Button,
                          !isMain               ? ""
                          : icon == Icon::Pause ? "on"
                                                : "off");
  fillControl(hit, isMain ? palette().accent : palette().control);
  drawTransportIcon(icon, ImFloor(hit.area.GetCenter()),
                    isMain ? palette().onAccent : palette().text);
  return hit.isPressed;
}

float watchButtonWidth(std::string_view label) {
  const FontScope font(kBodyText, Weight::Bold);
  return buttonWidth(label) + kIconRoom;
}

bool watchButton(std::string_view label) {
  const Hit hit = hitArea(label, {watchButtonWidth(label), kControlHeight});
  const FontScope font(kBodyText, Weight::Bold);
  fillControl(hit, mix(palette().canvas, palette().accent, 0.14));
  drawTransportIcon(Icon::Play, {hit.area.Min.x + 16, hit.area.GetCenter().y}, palette().accent);
  drawLabel({hit.area.Min + ImVec2(kIconRoom, 0), hit.area.Max}, label, palette().accent);
  return hit.isPressed;
}

bool isSpareKeyPressed(ImGuiKey key, bool repeats) {
  const ImGuiID page = ImHashStr("spare keys");
  const ImGuiID owner = ImGui::GetKeyOwner(key);
  const bool isTaken = owner != ImGuiKeyOwner_NoOwner && owner != page;
  if (isTaken || context().textEdit.field != 0 || ImGui::GetIO().KeyMods != 0 ||
      ImGui::IsPopupOpen(nullptr, ImGuiPopupFlags_AnyPopup)) {
    return false;
  }
  ImGui::SetKeyOwner(key, page);  // Or the key would also move the focus.
  // A key that has only now become spare may be the one that closed a list.
  return owner == page && ImGui::IsKeyPressed(key, repeats ? ImGuiInputFlags_Repeat : 0, page);
}

}  // namespace toplab::ui
