#include "ui/exercise/task_text.hpp"

#include <fmt/core.h>

#include "app/shell/text_runs.hpp"
#include "model/text.hpp"
#include "ui/widgets/hit_area.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {

bool taskField(std::string& task) {
  constexpr size_t kShownLines = 5;
  constexpr ImVec2 kInset(10, 8);
  fieldCaption("Task", ImGui::GetContentRegionAvail().x);
  const FontScope font(14);
  const float lineHeight = ImGui::GetFontSize();
  const Hit hit =
      hitArea("Task", {kFill, kShownLines * lineHeight + 2 * kInset.y}, Role::Field, task);
  fillControl(hit, palette().control);
  const std::string_view shown =
      task.empty() ? "A few lines on what to do, by when, and where to send the hand-in."
                   : std::string_view(task);
  ImRect line(hit.area.Min + kInset,
              {hit.area.Max.x - kInset.x, hit.area.Min.y + kInset.y + lineHeight});
  const std::vector<std::string_view> lines = wrappedLines(shown, line.GetWidth(), textWidth);
  for (size_t index = 0; index < std::min(lines.size(), kShownLines); ++index) {
    const bool isCut = index + 1 == kShownLines && lines.size() > kShownLines;
    drawLabel(line, std::string(lines[index]) + (isCut ? " …" : ""),
              task.empty() ? palette().mutedText : palette().text, 0);
    line.TranslateY(lineHeight);
  }
  if (task.size() > kLongestTask)
    text("This is too long. The class will not see its end.", palette().warning, kSmallText);

  TextEdit& edit = context().textEdit;
  if (hit.isPressed) edit = {.field = hit.id, .label = "Task", .text = task};
  if (edit.field == 0 || edit.field != hit.id) return false;
  edit.area = hit.area;
  edit.wasDrawn = true;
  return std::exchange(task, edit.text) != edit.text;
}

void drawTask(const Exercise& exercise) {
  if (const std::string task = plainTask(exercise.task); !task.empty()) text(task);
  const auto count = std::ssize(exercise.instances);
  const std::string sum = count > 1 ? ", summed over " + counted(count, "instance") : "";
  caption(
      exercise.asksForRule()
          ? fmt::format("Write a rule in the Build view. It scores its mean over {}{}.",
                        counted(kUsualMarkingRuns, "run"), sum)
          : fmt::format("Draw routes in the Edit view. They score the points they visit{}.", sum));
  if (!exercise.toBeat) return;
  fieldCaption("Score to beat", ImGui::GetContentRegionAvail().x);
  text(shortNumber(*exercise.toBeat), palette().text, 28, Weight::Bold);
  if (!exercise.rival.empty()) caption("That is the mean of " + exercise.rival + '.');
}

}  // namespace toplab::ui
