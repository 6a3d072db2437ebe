#include "ui/shell/top_bar.hpp"

#include "ui/shell/export_menu.hpp"
#include "ui/teaching/teaching_actions.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/popups.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr float kBarRow = 54, kTabRow = 42;

void drawLogo() {
  const FontScope font(kTitleText, Weight::Bold);
  ImGui::Dummy({textWidth("TOP Lab") + 44, kControlHeight});
  const ImVec2 corner = ImGui::GetItemRectMin() + ImVec2(0, 4);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(corner, corner + ImVec2(26, 26), ink(palette().accent), kCornerRadius);
  drawRouteIcon(corner, palette().onAccent);
  drawLabel({ImGui::GetItemRectMin() + ImVec2(34, 0), ImGui::GetItemRectMax()}, "TOP Lab",
            palette().text, 0);
}

}  // namespace

bool TopBar::isPresenting() const { return app_.workspace.chrome == Chrome::Presentation; }

bool TopBar::hasTwoRows() const {
  return ImGui::GetIO().DisplaySize.x < (isPresenting() ? 760 : 1060);
}

float TopBar::height() const { return hasTwoRows() ? kBarRow + kTabRow - 6 : kBarRow; }

void TopBar::drawTabs(float width) {
  const FontScope font(kBodyText, Weight::Bold);
  float padding = width;
  float offered = 0;
  for (const ViewTab& tab : tabs_) {
    if (!tab.view->isOffered()) continue;
    padding -= textWidth(tab.label);
    ++offered;
  }
  padding = std::min(padding / offered, hasTwoRows() ? FLT_MAX : 30);
  for (const ViewTab& tab : tabs_) {
    if (!tab.view->isOffered()) continue;
    if (&tab != tabs_.data()) ImGui::SameLine(0, 0);
    const bool isShown = tab.id == app_.workspace.view;
    const Hit hit =
        hitArea(tab.label, {textWidth(tab.label) + padding, hasTwoRows() ? kTabRow : kBarRow},
                Role::Option, isShown ? "on" : "off");
    drawLabel(hit.area, tab.label,
              isShown         ? palette().accent
              : hit.isHovered ? palette().text
                              : palette().mutedText);
    if (isShown) {
      ImGui::GetWindowDrawList()->AddRectFilled(
          hit.area.GetBL() + ImVec2(6, -4), hit.area.Max - ImVec2(6, 1), ink(palette().accent), 2);
    }
    if (hit.isPressed) app_.workspace.view = tab.id;
  }
}

void TopBar::drawActions(View& view) {
  drawTeachingActions(app_, isHelpOpen_);
  if (isPresenting()) return;
  ImGui::SameLine(0, 0);
  if (quietButton("Open")) app_.workspace.host.chooseFiles();
  hint("Open instances or solutions\nYou can also drop files, folders and zips, or paste cells.");
  ImGui::SameLine(0, 0);
  menu("Export", 344, [&] { drawExportItems(app_, view); });
  ImGui::SameLine(0, 0);
  if (quietButton("Share")) share_.open();
  if (isHelpInMenu()) return;
  ImGui::SameLine(0, 0);
  if (quietButton("Help")) isHelpOpen_ = true;
}

void TopBar::draw(View& view) {
  const float width = ImGui::GetWindowWidth(), top = (kBarRow - kControlHeight) / 2;
  const bool isNarrow = context().layout == Layout::Narrow;
  const float actionsLeft = width - actionsWidth_ - (isNarrow ? 0 : kGap);
  ImGui::SetCursorPos({isNarrow ? kGap : kPanelPadding, top});
  if (width > (isPresenting() ? 1100 : 660)) {
    drawLogo();
    ImGui::SameLine();
  }
  const float pickerLeft = ImGui::GetCursorPosX();
  const float pickerWidth = std::min(width > 1340 ? 230.0F : 170.0F, actionsLeft - pickerLeft);
  picker_.draw(pickerWidth);

  const float tabsLeft = hasTwoRows() ? 0 : pickerLeft + pickerWidth + kPanelPadding;
  ImGui::SetCursorPos({tabsLeft, hasTwoRows() ? height() - kTabRow : 0});
  drawTabs(hasTwoRows() ? width : actionsLeft - tabsLeft);
  ImGui::SetCursorPos({actionsLeft, top});
  ImGui::BeginGroup();
  drawActions(view);
  ImGui::EndGroup();
  const float measured = ImGui::GetItemRectSize().x;
  context().wantsAnotherFrame |= std::exchange(actionsWidth_, measured) != measured;
}

void TopBar::drawDialogs() {
  importDialog_.draw();
  if (std::exchange(app_.sharing.isDialogWanted, false)) share_.open();
  share_.draw();
  drawHelpDialog(isHelpOpen_, app_.theme, app_.workspace.host);
}

}  // namespace toplab::ui
