#include "ui/teaching/lesson_card.hpp"

#include <fmt/core.h>

#include "app/teaching/lessons.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr float kLessonText = 14, kLessonButton = 26;

// Returns the number of the lesson to show next, which is 0 to close it.
int drawLessonHeader(int number) {
  const int count = static_cast<int>(lessons().size());
  const FontScope font(kSmallText, Weight::Bold);
  ImGui::Dummy({ImGui::GetContentRegionAvail().x - 3 * (kLessonButton + 4), kLessonButton});
  drawLabel({ImGui::GetItemRectMin(), ImGui::GetItemRectMax()},
            fmt::format("Lesson {} of {}", number, count), palette().accent, 0);
  int wanted = number;
  const auto offer = [&](std::string_view label, std::string_view symbol, int target,
                         bool isEnabled) {
    ImGui::SameLine(0, 4);
    ImGui::BeginDisabled(!isEnabled);
    if (symbolButton(label, symbol, kLessonButton)) wanted = target;
    ImGui::EndDisabled();
    hint(label);
  };
  offer("Previous lesson", "←", number - 1, number > 1);
  offer("Next lesson", "→", number + 1, number < count);
  offer("Close lesson", "×", 0, true);
  return wanted;
}

void drawExhibits(App& app, const Lesson& lesson) {
  const FontScope font(kLessonText);
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, 0);
  for (const Exhibit& exhibit : lesson.exhibits) {
    if (radioRow(exhibit.label, isShowing(app, lesson, exhibit))) showExhibit(app, lesson, exhibit);
  }
  ImGui::Dummy({0, kGap});
  ImGui::PopStyleVar();
}

}  // namespace

void drawLessonCard(App& app) {
  const Lesson* lesson = shownLesson(app.workspace);
  if (!lesson) return;
  const int number = app.workspace.lesson;
  const int wanted = drawLessonHeader(number);
  title(lesson->title);
  text(forPointer(lesson->introduction), palette().text, kLessonText);
  drawExhibits(app, *lesson);
  text(lesson->question, palette().text, kLessonText, Weight::Bold);
  ImGui::PushID(number);
  const bool showsAnswer = disclosure("Show the answer");
  if (showsAnswer) text(lesson->answer, palette().text, kLessonText);
  bool& showedAnswer = *ImGui::GetStateStorage()->GetBoolRef(ImGui::GetID("showed the answer"));
  if (!std::exchange(showedAnswer, showsAnswer) && showsAnswer)
    ImGui::ScrollToItem(ImGuiScrollFlags_KeepVisibleEdgeY);
  ImGui::PopID();
  if (wanted != number) openLesson(app, wanted);
}

}  // namespace toplab::ui
