#include "ui/teaching/teaching_actions.hpp"

#include <fmt/core.h>

#include "app/teaching/lessons.hpp"
#include "ui/playback/transport_buttons.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/popups.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

void drawLessonItems(App& app) {
  menuHeading("Short lessons");
  for (int number = 1; number <= std::ssize(lessons()); ++number) {
    const std::string label = fmt::format("{}. {}", number, lessons()[number - 1].title);
    if (menuItem(label, number == app.workspace.lesson)) openLesson(app, number);
  }
}

void drawExerciseItems(App& app) {
  menuHeading("For your class");
  if (menuItem("Set an exercise")) app.exercise.startNew();
  if (menuItem("Mark hand-ins")) app.exercise.startMarking();
}

}  // namespace

bool isHelpInMenu() { return ImGui::GetIO().DisplaySize.x < 480; }

void drawTeachingActions(App& app, bool& isHelpOpen) {
  Chrome& chrome = app.workspace.chrome;
  if (chrome == Chrome::Presentation) {
    menu("Lessons", 340, [&] { drawLessonItems(app); });
    ImGui::SameLine(0, 4);
    if (button("Exit presentation") || isSpareKeyPressed(ImGuiKey_Escape, false))
      chrome = Chrome::Full;
    hint("Or press Escape");
    return;
  }
  const bool hasRoomForPresent = ImGui::GetIO().DisplaySize.x >= 1200;
  menu(isHelpInMenu() ? "Learn" : "Lessons", 340, [&] {
    drawLessonItems(app);
    drawExerciseItems(app);
    if (hasRoomForPresent) return;
    ImGui::Separator();
    if (menuItem("Present", false, "Full screen, few controls")) chrome = Chrome::Presentation;
    if (isHelpInMenu() && menuItem("Help")) isHelpOpen = true;
  });
  if (!hasRoomForPresent) return;
  ImGui::SameLine(0, 0);
  if (quietButton("Present")) chrome = Chrome::Presentation;
  hint("Full screen, with large text and few controls");
}

}  // namespace toplab::ui
