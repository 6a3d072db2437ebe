#include "ui/shell/panels.hpp"

#include <fmt/core.h>

#include "app/teaching/lessons.hpp"
#include "model/text.hpp"
#include "ui/shell/instance_controls.hpp"
#include "ui/teaching/lesson_card.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr float kControlsWidth = 296, kDetailsWidth = 304, kActionHeight = 64, kHeadlineHeight = 36;

enum class DetailsPlace { Nowhere, OwnPanel, AboveControls, BelowControls };

struct Arrangement {
  bool hasLesson;
  bool isPresenting;
  DetailsPlace details = DetailsPlace::Nowhere;
};

Arrangement arrangementOf(const Workspace& workspace, const View& view, float width) {
  Arrangement plan{shownLesson(workspace) != nullptr, workspace.chrome == Chrome::Presentation};
  if (!view.hasDetails()) return plan;
  const Layout layout = context().layout;
  if (plan.isPresenting) {
    const bool hasRoom = width > kControlsWidth + 2 * kDetailsWidth && layout != Layout::Narrow;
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
  panel(name, area, {palette().panel, {kPanelPadding, 14}, true}, content);
}

void separateSections() {
  ImGui::Spacing();
  ImGui::Separator();
  ImGui::Spacing();
}

std::string headlineOf(const App& app, const View& view) {
  const Solution* solution = app.shownState().shownSolution();
  if (std::string own = view.headline(); !own.empty() || !solution) return own;
  const std::string score = "Score " + shortNumber(solution->score);
  if (!solution->valid()) return score + ", but not valid";
  const std::optional<BestKnown>& best = app.workspace.best();
  return best ? fmt::format("{} (best known {})", score, shortNumber(best->score)) : score;
}

// Keeps the result in sight while the details are not. True when the user asks for them.
bool drawHeadline(const std::string& headline, const ImRect& area) {
  bool wantsDetails = false;
  panel("headline", area, {palette().panel, {0, 1}}, [&] {
    if (headline.empty()) return;
    const FontScope font(14, Weight::Bold);
    const float buttonLeft = area.Max.x - buttonWidth("Details ↓") - 4;
    drawLabel({area.Min.x + kPanelPadding, area.Min.y, buttonLeft, area.Max.y}, headline,
              palette().text, 0);
    ImGui::SetCursorScreenPos({buttonLeft, area.Min.y + 1});
    wantsDetails = quietButton("Details ↓");
  });
  return wantsDetails;
}

void drawColumn(App& app, View& view, const Arrangement& plan, bool scrollsToDetails) {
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

ImRect drawPanels(App& app, View& view, ImRect area) {
  const Arrangement plan = arrangementOf(app.workspace, view, area.GetWidth());
  const bool showsPictureAlone =
      plan.isPresenting && !plan.hasLesson && view.putsResultsFirst() && !view.hasDetails();
  if (showsPictureAlone) return area;

  const bool isBelow = context().layout == Layout::Narrow;
  const float share = !view.putsResultsFirst() ? 0.5F : plan.hasLesson ? 0.4F : 0.3F;
  ImRect column =
      isBelow ? cutBottom(area, area.GetHeight() * share) : cutLeft(area, kControlsWidth);
  drawDivider(isBelow ? cutBottom(area, 1) : cutLeft(area, 1));
  const ImRect action = cutBottom(column, kActionHeight);
  bool wantsDetails = false;
  const bool areDetailsFarDown =
      plan.details == DetailsPlace::BelowControls ||
      (plan.details == DetailsPlace::AboveControls && !view.putsResultsFirst());
  if (areDetailsFarDown && !plan.isPresenting) {
    wantsDetails = drawHeadline(headlineOf(app, view), cutTop(column, kHeadlineHeight));
    drawDivider(cutTop(column, 1));
  }
  // Each lesson, and results that come first, begin at the top of the panel.
  ImGui::PushID(plan.hasLesson                                ? app.workspace.lesson
                : plan.details == DetailsPlace::AboveControls ? -1
                                                              : 0);
  sidePanel("controls", column, [&] { drawColumn(app, view, plan, wantsDetails); });
  ImGui::PopID();
  panel("action", action, {palette().panel, {kPanelPadding, 12}}, [&] { view.drawAction(); });
  if (plan.details == DetailsPlace::OwnPanel) {
    sidePanel("details", cutRight(area, kDetailsWidth), [&] { view.drawDetails(); });
    drawDivider(cutRight(area, 1));
  }
  return area;
}

}  // namespace toplab::ui
