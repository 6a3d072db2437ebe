#include "ui/shell/panels.hpp"

#include <algorithm>
#include <utility>

#include "app/teaching/lessons.hpp"
#include "app/views/headline.hpp"
#include "ui/shell/instance_controls.hpp"
#include "ui/shell/welcome_bar.hpp"
#include "ui/teaching/lesson_card.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr float kControlsWidth = 296, kDetailsWidth = 304, kActionHeight = 64, kHeadlineHeight = 46;
constexpr float kLeastRoomForNotices = 100, kLeastHeightWithWelcome = 500;

enum class DetailsPlace { Nowhere, OwnPanel, AboveControls, BelowControls };

enum class WelcomePlace { Nowhere, AbovePicture, AboveControls };

struct Arrangement {
  bool hasLesson;
  bool isPresenting;
  DetailsPlace details = DetailsPlace::Nowhere;
  WelcomePlace welcome = WelcomePlace::Nowhere;
};

Arrangement arrangementOf(const App& app, const View& view, const ImRect& area) {
  const Workspace& workspace = app.workspace;
  Arrangement plan{shownLesson(workspace) != nullptr, workspace.chrome == Chrome::Presentation};
  const Layout layout = context().layout;
  if (app.welcome.isDue(app)) {
    const bool isSmall = layout == Layout::Narrow || area.GetHeight() < kLeastHeightWithWelcome;
    plan.welcome = isSmall ? WelcomePlace::AboveControls : WelcomePlace::AbovePicture;
  }
  if (!view.hasDetails()) return plan;
  if (plan.isPresenting) {
    const bool hasRoom =
        area.GetWidth() > kControlsWidth + 2 * kDetailsWidth && layout != Layout::Narrow;
    plan.details = plan.hasLesson && hasRoom ? DetailsPlace::OwnPanel : DetailsPlace::BelowControls;
  } else if (layout == Layout::Wide) {
    plan.details = DetailsPlace::OwnPanel;
  } else {
    const bool comeFirst = plan.hasLesson || view.putsResultsFirst();
    plan.details = comeFirst ? DetailsPlace::AboveControls : DetailsPlace::BelowControls;
  }
  return plan;
}

void sidePanel(const char* name, const ImRect& area, const std::function<void()>& content) {
  groundPanel(name, area, {palette().panel, {kPanelPadding, 14}, true}, content);
}

void separateSections() {
  ImGui::Spacing();
  ImGui::Separator();
  ImGui::Spacing();
}

void drawHeadlineLine(const ImRect& line, std::string_view words, Colour colour) {
  if (words.empty()) return;
  ImGui::SetCursorScreenPos(line.Min);
  ImGui::Dummy(line.GetSize());
  listWidget(words, Role::Text);
  drawLabel(line, words, colour, 0);
}

void drawWarningLine(std::string_view words, ImRect& column) {
  if (words.empty()) return;
  const FontScope font(kSmallText);
  const float height = wrappedHeight(words, column.GetWidth() - 2 * kPanelPadding) + 12;
  panel("warning", cutTop(column, height), {palette().panel, {kPanelPadding, 6}},
        [&] { text(words, palette().warning, kSmallText); });
}

// Notices would cover points on the picture, so they take the foot of a panel that has the room.
std::optional<ImRect> lendToNotices(ImRect& column, float height) {
  if (column.GetHeight() < kLeastRoomForNotices) return std::nullopt;
  const ImRect whole = column, taken = cutBottom(column, std::min(height, column.GetHeight()));
  ImGui::GetWindowDrawList()->AddRectFilled(taken.Min, taken.Max, ink(palette().panel));
  return ImRect(whole.Min, whole.Max - ImVec2(0, 4));
}

void drawColumn(App& app, View& view, const Arrangement& plan, bool scrollsToDetails) {
  if (plan.welcome == WelcomePlace::AboveControls) {
    drawWelcomeCard(app);
    separateSections();
  }
  if (plan.hasLesson) {
    drawLessonCard(app);
    separateSections();
  }
  if (plan.details == DetailsPlace::AboveControls) {
    if (scrollsToDetails) ImGui::SetScrollHereY(0);
    view.drawDetails();
    separateSections();
  }
  // An exercise fixes the vehicles and the budget.
  if (!plan.isPresenting && view.usesCurrentInstance() && app.homework.shownInstance() < 0)
    drawInstanceControls(app.workspace);
  plan.isPresenting ? view.drawEssentials() : view.drawControls();
  if (plan.details != DetailsPlace::BelowControls) return;
  if (!plan.isPresenting) separateSections();
  if (scrollsToDetails) ImGui::SetScrollHereY(0);
  view.drawDetails();
}

}  // namespace

Layout layoutFor(ImVec2 screen) {
  if (screen.x >= 1080) return Layout::Wide;
  return screen.x >= 640 && screen.x > screen.y ? Layout::Medium : Layout::Narrow;
}

PictureRoom Panels::draw(View& view, ImRect area, float heightOfNotices) {
  const Arrangement plan = arrangementOf(app_, view, area);
  const bool showsPictureAlone =
      plan.isPresenting && !plan.hasLesson && view.putsResultsFirst() && !view.hasDetails();
  if (showsPictureAlone) return {area, area};

  const bool isBelow = context().layout == Layout::Narrow;
  const bool isInOneColumn = context().layout != Layout::Wide;
  const bool hasHeadline =
      !plan.isPresenting && isInOneColumn && (view.hasDetails() || !view.headline().empty());
  const bool isOtherView = std::exchange(lastView_, &view) != &view;
  if (isOtherView || !isBelow || !hasHeadline || !view.hasDetails()) sheet_.lower();

  const float share = !view.putsResultsFirst() ? 0.5F : plan.hasLesson ? 0.4F : 0.3F;
  ImRect column =
      isBelow ? cutBottom(area, area.GetHeight() * share) : cutLeft(area, kControlsWidth);
  PictureRoom room{area, area};
  if (isBelow) column.Min.y = cutBottom(room.visible, sheet_.lift() * area.GetHeight()).Min.y;
  drawDivider(isBelow ? cutBottom(room.visible, 1) : cutLeft(area, 1));
  const ImRect action = cutBottom(column, kActionHeight);
  bool wantsDetails = false;
  if (hasHeadline) {
    wantsDetails =
        drawHeadline(view, cutTop(column, kHeadlineHeight), isBelow ? area.GetHeight() : 0);
    drawDivider(cutTop(column, 1));
  }
  if (isInOneColumn) drawWarningLine(view.warningLine(), column);
  if (plan.details != DetailsPlace::OwnPanel) room.notices = lendToNotices(column, heightOfNotices);
  if (sheet_.lift() > 0) {
    sidePanel("details", column, [&] { view.drawDetails(); });
  } else {
    // Each lesson, and results that come first, begin at the top of the panel.
    ImGui::PushID(plan.hasLesson                                ? app_.workspace.lesson
                  : plan.details == DetailsPlace::AboveControls ? -1
                                                                : 0);
    sidePanel("controls", column, [&] { drawColumn(app_, view, plan, wantsDetails); });
    ImGui::PopID();
  }
  groundPanel("action", action, {palette().panel, {kPanelPadding, 12}}, [&] {
    context().hasNextStep = plan.welcome != WelcomePlace::Nowhere || app_.homework.isAtWork();
    view.drawAction();
    context().hasNextStep = false;
    // What the main button does is seen in the picture.
    if (ImGui::IsItemDeactivated()) sheet_.lower();
  });
  if (isBelow) return room;

  if (plan.details == DetailsPlace::OwnPanel) {
    ImRect details = cutRight(area, kDetailsWidth);
    room.notices = lendToNotices(details, heightOfNotices);
    sidePanel("details", details, [&] { view.drawDetails(); });
    drawDivider(cutRight(area, 1));
  }
  if (plan.welcome == WelcomePlace::AbovePicture) drawWelcomeBar(app_, area);
  return {area, area, room.notices};
}

bool Panels::drawHeadline(const View& view, const ImRect& area, float travel) {
  const Solution* solution = app_.shownState().shownSolution();
  std::string result = view.headline(), budget = view.budgetLine();
  if (result.empty() && solution) result = scoreHeadline(app_.workspace, *solution);
  if (budget.empty() && view.usesCurrentInstance())
    budget = budgetHeadline(*app_.workspace.instance(), solution);
  bool wantsDetails = false;
  panel("headline", area, {palette().panel}, [&] {
    const FontScope font(14, Weight::Bold);
    const bool isRaised = sheet_.lift() > 0;
    const char* label = isRaised ? "Back" : "Details ↓";
    const float buttonLeft =
        area.Max.x - (view.hasDetails() ? buttonWidth(label) + 4 : kPanelPadding + kGap);
    if (travel > 0 && view.hasDetails())
      sheet_.drawHandle({area.Min, {buttonLeft, area.Max.y}}, area.GetCenter().x, travel);
    ImRect lines(area.Min.x + kPanelPadding, area.Min.y + 9, buttonLeft + kGap, area.Max.y - 3);
    drawHeadlineLine(cutTop(lines, budget.empty()   ? lines.GetHeight()
                                   : result.empty() ? 0
                                                    : 18),
                     result, palette().text);
    {
      const FontScope small(kSmallText);
      drawHeadlineLine(lines, budget, palette().mutedText);
    }
    if (!view.hasDetails()) return;
    ImGui::SetCursorScreenPos({buttonLeft, area.Max.y - kControlHeight - 4});
    if (!quietButton(label)) return;
    sheet_.lower();
    wantsDetails = !isRaised;
  });
  return wantsDetails;
}

}  // namespace toplab::ui
