#include "ui/exercise/marks_table.hpp"

#include <fmt/core.h>

#include "jobs/exercise/mark_reports.hpp"
#include "model/text.hpp"
#include "ui/widgets/hit_area.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr float kMarkRowHeight = 28, kMarkNumberWidth = 72;

struct MarkCells {
  std::string rank, name;
  std::vector<std::string> numbers;
  std::string remark;
  Colour plain, ofScore, ofRemark;
  std::string status;
};

Colour colourOfMark(const Mark& mark) {
  if (mark.status == MarkStatus::Valid) return palette().text;
  return mark.status == MarkStatus::Replaced ? palette().mutedText : palette().bad;
}

std::string statusOfMark(const Marking& marking, const Mark& mark) {
  const bool waits = !marking.exercise && mark.status == MarkStatus::OtherExercise;
  return waits ? "waiting" : wordsFor(mark.status);
}

MarkCells cellsOfMark(const Marking& marking, const Mark& mark) {
  MarkCells cells{.rank = mark.rank > 0 ? std::to_string(mark.rank) : "",
                  .name = mark.name,
                  .plain = mark.rank > 0 ? palette().text : palette().mutedText,
                  .ofRemark = marking.exercise ? colourOfMark(mark) : palette().mutedText};
  cells.ofScore = mark.beats && mark.rank > 0 ? palette().good : cells.plain;
  for (const double score : {mark.score, mark.unseen, mark.total()}) {
    cells.numbers.push_back(mark.scores.empty()               ? ""
                            : marking.exercise->asksForRule() ? fmt::format("{:.2f}", score)
                                                              : shortNumber(score));
    if (!marking.hasUnseen()) break;
  }
  const std::optional<HandIn>& handIn = marking.received[mark.received].handIn;
  if (mark.status != MarkStatus::Valid) {
    cells.remark = cells.status = statusOfMark(marking, mark);
    if (!mark.notes.empty()) cells.remark += ": " + mark.notes.front();
  } else if (!mark.notes.empty()) {
    cells.remark = mark.notes.front();
    cells.ofRemark = palette().warning;
  } else if (handIn->rule) {
    cells.remark = plainName(handIn->rule->formula);
    cells.ofRemark = palette().mutedText;
  }
  return cells;
}

void drawMarkCells(ImRect row, const MarkCells& cells) {
  drawLabel(cutLeft(row, 40), cells.rank, cells.plain, 1);
  cutLeft(row, 12);
  const float numbers = kMarkNumberWidth * static_cast<float>(cells.numbers.size());
  const float words = row.GetWidth() - numbers;
  const bool hasRoomForRemark = words > 260;
  // Without room for the remark, its colour on the name says that there is one.
  const bool isFlagged =
      !hasRoomForRemark && cells.ofRemark != palette().mutedText && !cells.remark.empty();
  if (isFlagged && cells.numbers.front().empty()) {
    drawLabel(cutRight(row, textWidth(cells.status) + kGap), cells.status, cells.ofRemark, 1);
    return drawLabel(row, cells.name, cells.plain, 0);
  }
  drawLabel(cutLeft(row, hasRoomForRemark ? std::min(words * 0.42F, 220.0F) : words), cells.name,
            isFlagged ? cells.ofRemark : cells.plain, 0);
  for (size_t index = 0; index < cells.numbers.size(); ++index) {
    drawLabel(cutLeft(row, kMarkNumberWidth), cells.numbers[index],
              index == 0 ? cells.ofScore : cells.plain, 1);
  }
  cutLeft(row, kPanelPadding);
  drawLabel(row, cells.remark, cells.ofRemark, 0);
}

void drawMarkRow(ExerciseState& state, int row, float width) {
  const Mark& mark = (*state.marks())[row];
  const MarkCells cells = cellsOfMark(state.marking(), mark);
  ImGui::PushID(row);
  const Hit hit =
      hitArea(mark.name, {kFill, kMarkRowHeight}, Role::Option,
              mark.rank > 0 ? fmt::format("rank {}, {}", mark.rank, cells.numbers.back())
                            : statusOfMark(state.marking(), mark));
  ImGui::PopID();
  const Highlight& lit = context().lit;
  const bool isChosen = row == state.selected.first || row == state.selected.second;
  const bool isLit = row == lit.run || row == lit.otherRun;
  fillControl(hit, palette().accent.faded(isChosen ? 0.13 : isLit ? 0.07 : 0));
  drawMarkCells({hit.area.Min, {hit.area.Min.x + width, hit.area.Max.y}}, cells);
  if (hit.isHovered && mark.rank > 0) context().hovered.run = row;
  if (hit.isPressed) state.selected = {row, row};
}

}  // namespace

float marksTableHeight(const std::vector<Mark>& marks) {
  return kMarkRowHeight * static_cast<float>(marks.size() + 2);
}

void drawMarksTable(ExerciseState& state, ImRect area) {
  const FontScope font(14);
  const Marking& marking = state.marking();
  const float width = area.GetWidth() - 2 * kGap - ImGui::GetStyle().ScrollbarSize;
  const Colour muted = palette().mutedText;
  MarkCells header{"Rank", "Name", {"Score"}, "Note", muted, muted, muted};
  if (marking.hasUnseen()) header.numbers = {"Score", "Unseen", "Total"};
  if (marking.exercise && marking.exercise->asksForRule()) header.remark = "Rule, or note";
  const ImRect top = cutTop(area, kMarkRowHeight + 4);
  panel("titles", top, {palette().panel}, [&] {
    drawMarkCells({top.Min + ImVec2(kGap, 4), {top.Min.x + kGap + width, top.Max.y}}, header);
  });
  panel("marks", area, {palette().panel, {kGap, 0}, true}, [&] {
    ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, 0);
    ImGuiListClipper clipper;
    for (clipper.Begin(static_cast<int>(state.marks()->size()), kMarkRowHeight); clipper.Step();) {
      for (int row = clipper.DisplayStart; row < clipper.DisplayEnd; ++row)
        drawMarkRow(state, row, width);
    }
    ImGui::PopStyleVar();
  });
}

void drawMarkDetails(ExerciseState& state, int row) {
  const Marking& marking = state.marking();
  const Mark& mark = (*state.marks())[row];
  const Received& received = marking.received[mark.received];
  heading(mark.name);
  if (mark.rank > 0) {
    text(fmt::format("Rank {}, with {}", mark.rank, shortNumber(mark.total())),
         mark.beats ? palette().good : palette().text, 14);
  }
  if (mark.status != MarkStatus::Valid && marking.exercise)
    text(fmt::format("Status: {}", wordsFor(mark.status)), colourOfMark(mark), 14);
  for (const std::string& note : mark.notes) text(note, palette().warning, 14);
  if (const std::string rule = ruleOfMark(marking, mark); !rule.empty())
    text(rule, palette().text, 14);
  const std::vector<std::string> labels = instanceLabels(marking.instances());
  for (size_t index = 0; index < mark.scores.size() && labels.size() > 1; ++index) {
    const bool isUnseen = index >= marking.exercise->instances.size();
    const FontScope font(14);
    statRow(labels[index] + (isUnseen ? ", unseen" : ""), shortNumber(mark.scores[index]));
  }
  if (received.handIn) caption(fmt::format("{}\n{}", timeOfMark(marking, mark), received.source));
}

}  // namespace toplab::ui
