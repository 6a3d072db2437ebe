#include "ui/shell/page.hpp"

#include <algorithm>

#include "app/teaching/lessons.hpp"
#include "ui/edit/edit_keys.hpp"
#include "ui/share/embed_bars.hpp"
#include "ui/shell/instance_controls.hpp"
#include "ui/shell/notice_bar.hpp"
#include "ui/teaching/lesson_card.hpp"
#include "ui/widgets/panel.hpp"

namespace toplab::ui {
namespace {

constexpr float kControlsWidth = 296, kDetailsWidth = 304, kActionHeight = 64;

Layout layoutFor(ImVec2 screen) {
  if (screen.x >= 1080) return Layout::Wide;
  return screen.x >= 640 && screen.x > screen.y ? Layout::Medium : Layout::Narrow;
}

void sidePanel(const char* name, const ImRect& area, const std::function<void()>& content) {
  panel(name, area, {palette().panel, {kPanelPadding, 14}, true}, content);
}

void drawDivider(const ImRect& line) {
  ImGui::GetWindowDrawList()->AddRectFilled(line.Min, line.Max, ink(palette().border));
}

void separateSections() {
  ImGui::Spacing();
  ImGui::Separator();
  ImGui::Spacing();
}

}  // namespace

float Page::zoomFor(ImVec2 window) const {
  if (app_.workspace.chrome == Chrome::Presentation) {
    return std::max(std::floor(std::min(window.x / 920, window.y / 520) * 8) / 8, 1.0F);
  }
  // Large screens are often projectors, seen from afar.
  return std::clamp(std::floor(std::min(window.x / 1500, window.y / 800) * 8) / 8, 1.0F, 2.0F);
}

void Page::prepareFrame(bool systemIsDark) {
  Context& shared = context();
  const bool isDark =
      topBar_.theme == ThemeChoice::System ? systemIsDark : topBar_.theme == ThemeChoice::Dark;
  shared.palette = isDark ? &darkPalette() : &lightPalette();
  applyTheme(*shared.palette);
  shared.layout = layoutFor(ImGui::GetIO().DisplaySize);
  shared.painter.beginFrame();
  shared.widgets.clear();
  shared.lit = std::exchange(shared.hovered, {});
  shared.textEdit.wasDrawn = false;
  shared.wantsAnotherFrame = false;
}

View& Page::shownView() const {
  return *std::ranges::find(tabs_, app_.workspace.view, &ViewTab::id)->view;
}

// The lesson, the controls and, unless they have a panel of their own, the details.
void Page::drawColumn(View& view, bool hasLesson, bool hasDetails) {
  const bool isPresenting = app_.workspace.chrome == Chrome::Presentation;
  if (hasLesson) {
    drawLessonCard(app_);
    separateSections();
  }
  const bool detailsComeFirst =
      hasDetails && !isPresenting && (hasLesson || view.putsResultsFirst());
  if (detailsComeFirst) {
    view.drawDetails();
    separateSections();
  }
  if (!isPresenting && view.usesCurrentInstance()) drawInstanceControls(app_.workspace);
  isPresenting ? view.drawEssentials() : view.drawControls();
  if (!hasDetails || detailsComeFirst) return;
  if (!isPresenting) separateSections();
  view.drawDetails();
}

// Returns the room that is left for the picture.
ImRect Page::drawPanels(View& view, ImRect area) {
  const Layout layout = context().layout;
  const bool hasLesson = shownLesson(app_.workspace) != nullptr;
  const bool isPresenting = app_.workspace.chrome == Chrome::Presentation;
  if (isPresenting && !hasLesson && view.putsResultsFirst() && !view.hasDetails()) return area;
  const float panelShare = !view.putsResultsFirst() ? 0.48F : hasLesson ? 0.4F : 0.3F;
  ImRect column = layout == Layout::Narrow ? cutBottom(area, area.GetHeight() * panelShare)
                                           : cutLeft(area, kControlsWidth);
  drawDivider(layout == Layout::Narrow ? cutBottom(area, 1) : cutLeft(area, 1));
  const ImRect action = cutBottom(column, kActionHeight);
  const bool detailsAreApart =
      isPresenting ? hasLesson && area.GetWidth() > 2 * kDetailsWidth && layout != Layout::Narrow
                   : layout == Layout::Wide;
  // Each lesson, and a playback in one column, starts at the top of the panel.
  ImGui::PushID(hasLesson                                     ? app_.workspace.lesson
                : !detailsAreApart && view.putsResultsFirst() ? -1
                                                              : 0);
  sidePanel("controls", column,
            [&] { drawColumn(view, hasLesson, view.hasDetails() && !detailsAreApart); });
  ImGui::PopID();
  panel("action", action, {palette().panel, {kPanelPadding, 12}}, [&] { view.drawAction(); });
  if (detailsAreApart && view.hasDetails()) {
    sidePanel("details", cutRight(area, kDetailsWidth), [&] { view.drawDetails(); });
    drawDivider(cutRight(area, 1));
  }
  return area;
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

  followUndoKeys(app_.workspace);
  View& view = shownView();
  const ViewId viewId = app_.workspace.view;
  const bool isEmbedded = app_.sharing.isEmbedded;
  if (!isEmbedded) {
    panel("top bar", cutTop(area, topBar_.height()), {palette().panel},
          [&] { topBar_.draw(view); });
    drawDivider(cutTop(area, 1));
  }
  ImGui::PushID(static_cast<int>(viewId));
  const ImRect picture = isEmbedded ? drawEmbedBars(app_, view, area) : drawPanels(view, area);
  panel("picture", picture, {}, [&] { view.drawPicture(); });
  ImGui::PopID();
  topBar_.drawDialogs();
  ImGui::End();

  Context& shared = context();
  if (!shared.complaint.empty()) app_.workspace.notices.fail(std::exchange(shared.complaint, {}));
  if (const std::optional<Solution> solution = std::exchange(shared.toImprove, std::nullopt)) {
    app_.optimise.improve(*solution);
  }
  drawNotices(app_.workspace.notices, {picture.Min + ImVec2(0, view.toolbarHeight()), picture.Max});
  if (shared.textEdit.isFinished || !shared.textEdit.wasDrawn) shared.textEdit = {};
  shared.pinch = {};
  shared.focusRequest = {};
  shared.wantsAnotherFrame |= shared.hovered != shared.lit;
}

}  // namespace toplab::ui
