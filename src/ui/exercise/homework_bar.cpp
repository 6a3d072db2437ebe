#include "ui/exercise/homework_bar.hpp"

#include <fmt/core.h>

#include "model/text.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/popups.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr float kHomeworkRow = 50, kHomeworkScoresWidth = 190;

void placeInRow(const ImRect& area) {
  ImGui::SetCursorScreenPos({area.Min.x, ImFloor(area.GetCenter().y - kControlHeight / 2)});
}

/// A small line above a bold one, or the reverse.
void drawTwoLines(ImRect area, std::string_view upper, std::string_view lower, Colour ofBold,
                  bool isUpperBold) {
  area.Expand({0, -6});
  const auto drawLine = [&](const ImRect& line, std::string_view words, bool isBold) {
    const FontScope font(isBold ? kBodyText : kSmallText, isBold ? Weight::Bold : Weight::Regular);
    drawLabel(line, words, isBold ? ofBold : palette().mutedText, 0);
  };
  ImGui::SetCursorScreenPos(area.Min);
  ImGui::Dummy(area.GetSize());
  listWidget(fmt::format("{}: {}", upper, lower), Role::Text);
  drawLine(cutTop(area, area.GetHeight() / 2), upper, isUpperBold);
  drawLine(area, lower, !isUpperBold);
}

}  // namespace

void HomeworkBar::drawButtons(ImRect& row) {
  constexpr float kHandInWidth = 88, kTaskWidth = 60;
  placeInRow(cutRight(row, kHandInWidth));
  if (primaryButton("Hand in", kHandInWidth)) dialogs_.openHandIn();
  placeInRow(cutRight(row, kTaskWidth + kGap));
  if (button("Task", kTaskWidth)) homework_.showsTask = true;
  cutRight(row, kGap);
}

void HomeworkBar::drawScores(const ImRect& area) const {
  ImRect rest = area;
  const Mark* mark = homework_.mark();
  const bool isFaulty = mark && mark->status != MarkStatus::Valid;
  const Colour colour = isFaulty              ? palette().bad
                        : mark && mark->beats ? palette().good
                                              : palette().text;
  const char* label = isFaulty ? "Not valid" : mark && mark->beats ? "You beat it" : "Your score";
  drawTwoLines(cutLeft(rest, area.GetWidth() / 2), label, mark ? shortNumber(mark->score) : "…",
               colour, false);
  if (const std::optional<double> toBeat = homework_.exercise()->toBeat)
    drawTwoLines(rest, "Score to beat", shortNumber(*toBeat), palette().text, false);
}

// The instance that is worked on, or the way back to it.
void HomeworkBar::drawPlace(ImRect row, bool hasRoomForTask) {
  const Exercise& exercise = *homework_.exercise();
  const int shown = homework_.shownInstance();
  const float width = hasRoomForTask ? 190 : shown < 0 ? 170 : row.GetWidth();
  if (!homework_.isAtWork()) {
    placeInRow(cutRight(row, width));
    if (button("Back to the exercise", width)) homework_.goBack();
  } else if (exercise.instances.size() > 1) {
    const std::vector<std::string> labels = instanceLabels(exercise.instances);
    placeInRow(cutRight(row, width));
    const std::string value = fmt::format("{} of {}: {}", shown + 1, labels.size(), labels[shown]);
    popupBelow(dropdownField("Instance of the exercise", value, width), 280, [&] {
      for (int index = 0; index < std::ssize(labels); ++index) {
        const Mark* mark = homework_.mark();
        if (menuItem(labels[index], index == shown, mark ? shortNumber(mark->scores[index]) : ""))
          homework_.goTo(index);
      }
    });
  }
  cutRight(row, kGap);
  if (shown < 0) {
    drawTwoLines(row, hasRoomForTask ? "This is not the exercise's instance" : "Another instance",
                 exercise.asksForRule() ? "Your score is not for it." : "Routes here do not count.",
                 palette().warning, true);
  } else if (hasRoomForTask) {
    std::string task = plainTask(exercise.task);
    std::ranges::replace(task, '\n', ' ');
    if (task.empty()) task = exercise.asksForRule() ? "Write a rule." : "Draw routes.";
    drawTwoLines(row, exercise.name(), task, palette().text, true);
  }
}

void HomeworkBar::draw(ImRect& area) {
  if (!homework_.exercise() || app_.workspace.view == ViewId::Exercise) return;
  const bool isOneRow = area.GetWidth() >= 760;
  const bool hasSecondRow =
      !isOneRow && (!homework_.isAtWork() || homework_.exercise()->instances.size() > 1);
  const float secondRow = hasSecondRow ? kHomeworkRow - 6 : 0;
  const ImRect bar = cutTop(area, kHomeworkRow + secondRow);
  drawDivider(cutTop(area, 1));
  panel("homework", bar, {palette().canvas}, [&] {
    ImRect rows = bar;
    rows.Expand({isOneRow ? -kPanelPadding : -12, 0});
    ImRect row = cutTop(rows, kHomeworkRow);
    drawButtons(row);
    drawScores(isOneRow ? cutRight(row, kHomeworkScoresWidth) : row);
    cutRight(row, 2 * kPanelPadding);
    rows.Min.y -= 6;
    if (isOneRow || hasSecondRow) drawPlace(isOneRow ? row : rows, isOneRow);
  });
}

}  // namespace toplab::ui
