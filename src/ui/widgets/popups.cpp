#include "ui/widgets/popups.hpp"

#include <algorithm>

#include "ui/widgets/buttons.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr ImGuiWindowFlags kPopupFlags = ImGuiWindowFlags_AlwaysAutoResize |
                                         ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoMove |
                                         ImGuiWindowFlags_NoSavedSettings;

}  // namespace

void popupBelow(const Hit& opener, float width, const std::function<void()>& content) {
  if (opener.isPressed) ImGui::OpenPopupEx(opener.id);
  if (!ImGui::IsPopupOpen(opener.id, 0)) return;
  const ImVec2 screen = ImGui::GetIO().DisplaySize;
  width = std::min(width, screen.x - 2 * kGap);
  const float below = screen.y - opener.area.Max.y, above = opener.area.Min.y;
  const bool opensUp = below < 240 && above > below;
  ImGui::SetNextWindowPos({std::min(opener.area.Min.x, screen.x - width - kGap),
                           opensUp ? opener.area.Min.y - 4 : opener.area.Max.y + 4},
                          ImGuiCond_Always, {0, opensUp ? 1.0F : 0.0F});
  ImGui::SetNextWindowSizeConstraints({width, 0}, {width, (opensUp ? above : below) - 2 * kGap});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {6, 6});
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {4, 2});
  if (ImGui::BeginPopupEx(opener.id, kPopupFlags)) {
    const FontScope font(kBodyText);
    content();
    ImGui::EndPopup();
  }
  ImGui::PopStyleVar(2);
}

void menu(std::string_view label, float listWidth, const std::function<void()>& content) {
  const Hit hit = hitArea(label, {buttonWidth(label), kControlHeight});
  fillControl(hit, palette().control.faded(ImGui::IsPopupOpen(hit.id, 0) ? 1 : 0));
  drawLabel(hit.area, label, palette().text);
  popupBelow(hit, listWidth, content);
}

bool menuItem(std::string_view label, bool isChosen, std::string_view note) {
  const bool isPressed = listRow(label, isChosen, note);
  if (isPressed) ImGui::CloseCurrentPopup();
  return isPressed;
}

void menuHeading(std::string_view words) {
  const FontScope font(kSmallText, Weight::Bold);
  ImGui::Dummy({ImGui::GetContentRegionAvail().x, 28});
  drawLabel({ImGui::GetItemRectMin() + ImVec2(10, 6), ImGui::GetItemRectMax()}, words,
            palette().mutedText, 0);
}

void dialog(const char* headline, bool& isOpen, float width, const std::function<void()>& content) {
  if (isOpen && !ImGui::IsPopupOpen(headline)) ImGui::OpenPopup(headline);
  if (!ImGui::IsPopupOpen(headline)) return;
  const ImVec2 screen = ImGui::GetIO().DisplaySize;
  width = std::min(width, screen.x - 2 * kGap);
  ImGui::SetNextWindowPos(screen / 2, ImGuiCond_Always, {0.5F, 0.5F});
  ImGui::SetNextWindowSizeConstraints({width, 0}, {width, screen.y - 2 * kGap});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {20, 18});
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {kGap, kGap});
  if (ImGui::BeginPopupModal(headline, nullptr, kPopupFlags)) {
    const bool hasOpenList = GImGui->OpenPopupStack.Size > GImGui->BeginPopupStack.Size;
    title(headline);
    ImGui::SameLine(ImGui::GetCursorPosX() + ImGui::GetContentRegionAvail().x - 28);
    if (symbolButton("Close", "×", 28)) isOpen = false;
    if (!hasOpenList && ImGui::Shortcut(ImGuiKey_Escape)) isOpen = false;
    if (isOpen) content();
    if (!isOpen) ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
  }
  ImGui::PopStyleVar(2);
}

}  // namespace toplab::ui
