#include "ui/shell/notice_bar.hpp"

#include "ui/widgets/buttons.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {

float drawNotices(Notices& notices, const ImRect& area, bool areAtBottom) {
  if (notices.all().empty()) return 0;
  // A dialog blocks the notices' buttons, so only one that may be about it covers it.
  const bool isBlocked = ImGui::GetTopMostPopupModal() != nullptr;
  if (isBlocked && !notices.all().back().coversDialogs) return 0;
  const float width = std::min(560.0F, area.GetWidth() - 2 * kGap);
  ImGui::SetNextWindowPos({area.GetCenter().x, areAtBottom ? area.Max.y : area.Min.y + kGap},
                          ImGuiCond_Always, {0.5F, areAtBottom ? 1.0F : 0.0F});
  ImGui::SetNextWindowSizeConstraints({width, 0}, {width, area.GetHeight() - 2 * kGap});
  const bool isUrgent = notices.all().back().kind != Notice::Kind::Information;
  ImGui::PushStyleColor(ImGuiCol_Border, ink(isUrgent ? palette().warning : palette().accent));
  ImGui::Begin("notices", nullptr,
               ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoMove |
                   ImGuiWindowFlags_AlwaysAutoResize | ImGuiWindowFlags_NoFocusOnAppearing);
  ImGui::PopStyleColor();
  ImGui::BringWindowToDisplayFront(ImGui::GetCurrentWindow());
  std::optional<size_t> dismissed;
  std::function<void()> action;
  for (size_t index = 0; index < notices.all().size(); ++index) {
    const Notice& notice = notices.all()[index];
    const float buttonLeft = ImGui::GetCursorPosX() + ImGui::GetContentRegionAvail().x - 24;
    ImGui::PushID(static_cast<int>(index));
    ImGui::PushTextWrapPos(buttonLeft - kGap);
    ImGui::GetCurrentWindow()->DC.CurrLineTextBaseOffset = 3;
    text(notice.text, notice.kind == Notice::Kind::Error ? palette().bad : palette().text);
    ImGui::PopTextWrapPos();
    ImGui::SameLine(buttonLeft);
    if (symbolButton("Dismiss", "×", 24)) dismissed = index;
    if (notice.action && !isBlocked && button(notice.actionLabel)) {
      action = notice.action;
      dismissed = index;
    }
    ImGui::PopID();
  }
  const float height = ImGui::GetWindowHeight() + kGap;
  ImGui::End();
  if (dismissed) notices.dismiss(*dismissed);
  if (action) notices.attempt(action);
  return height;
}

}  // namespace toplab::ui
