#include "ui/shell/page.hpp"

#include <algorithm>

#include "app/teaching/lessons.hpp"
#include "ui/edit/edit_keys.hpp"
#include "ui/share/embed_bars.hpp"
#include "ui/shell/notice_bar.hpp"
#include "ui/widgets/panel.hpp"

namespace toplab::ui {

float Page::zoomFor(ImVec2 window) const {
  if (app_.workspace.chrome == Chrome::Presentation) {
    // A lesson takes a panel of its own, and the picture must stay the largest thing.
    const ImVec2 room =
        window / (shownLesson(app_.workspace) ? ImVec2(1130, 630) : ImVec2(920, 520));
    return std::max(std::floor(std::min(room.x, room.y) * 8) / 8, 1.0F);
  }
  // Large screens are often projectors, seen from afar.
  return std::clamp(std::floor(std::min(window.x / 1500, window.y / 800) * 8) / 8, 1.0F, 2.0F);
}

void Page::prepareFrame(bool systemIsDark) {
  Context& shared = context();
  shared.palette = app_.theme.isDark(systemIsDark) ? &darkPalette() : &lightPalette();
  if (std::exchange(appliedPalette_, shared.palette) != shared.palette) applyTheme(*shared.palette);
  shared.notices = &app_.workspace.notices;
  shared.layout = layoutFor(ImGui::GetIO().DisplaySize);
  shared.painter.beginFrame();
  shared.browserText.forgetIfFull();
  shared.widgets.clear();
  shared.lit = std::exchange(shared.hovered, {});
  shared.textEdit.wasDrawn = false;
  shared.wantsAnotherFrame = shared.dragPans = shared.isOnZoomable = false;
}

View& Page::shownView() const {
  return *std::ranges::find(tabs_, app_.workspace.view, &ViewTab::id)->view;
}

void Page::draw() {
  ImRect area({0, 0}, ImGui::GetIO().DisplaySize);
  ImGui::SetNextWindowPos(area.Min);
  ImGui::SetNextWindowSize(area.Max);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 0);
  ImGui::Begin("page", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                   ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoBringToFrontOnFocus |
                   ImGuiWindowFlags_NoScrollWithMouse);
  ImGui::PopStyleVar(2);

  context().hasSeenPointer |= isByTouch() || ImGui::IsMousePosValid();
  followUndoKeys(app_.workspace);
  View& view = shownView();
  const ViewId viewId = app_.workspace.view;
  const bool isEmbedded = app_.sharing.isEmbedded;
  if (!isEmbedded) {
    groundPanel("top bar", cutTop(area, topBar_.height()), {palette().panel},
                [&] { topBar_.draw(view); });
    drawDivider(cutTop(area, 1));
    homeworkBar_.draw(area);
  }
  ImGui::PushID(static_cast<int>(viewId));
  if (isEmbedded) area = drawEmbedBars(app_, view, area);
  const PictureRoom room =
      isEmbedded ? PictureRoom{area, area} : panels_.draw(view, area, heightOfNotices_);
  if (room.visible.GetHeight() >= 1) {
    ImGui::PushClipRect(room.visible.Min, room.visible.Max, true);
    panel("picture", room.whole, {}, [&] { view.drawPicture(); });
    ImGui::PopClipRect();
  }
  ImGui::PopID();
  topBar_.drawDialogs();
  homeworkBar_.drawDialogs();
  ImGui::End();

  Context& shared = context();
  const ImRect onPicture(room.whole.Min + ImVec2(0, view.toolbarHeight()), room.whole.Max);
  // A dialog has its buttons where the panels are.
  const bool areBelow = room.notices && !ImGui::GetTopMostPopupModal();
  const float height =
      drawNotices(app_.workspace.notices, areBelow ? *room.notices : onPicture, areBelow);
  shared.wantsAnotherFrame |= std::exchange(heightOfNotices_, height) != height;
  if (shared.textEdit.isFinished || !shared.textEdit.wasDrawn) shared.textEdit = {};
  shared.pinch = {};
  shared.focusRequest = {};
  shared.wantsAnotherFrame |= shared.hovered != shared.lit;
}

}  // namespace toplab::ui
