#include "ui/check/check_view.hpp"

#include <fmt/core.h>

#include <array>

#include "app/export/file_exports.hpp"
#include "model/text.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/popups.hpp"
#include "ui/widgets/solution_details.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr float kAnswerRowHeight = 28;

Colour colourOfAnswer(const CheckedAnswer& answer) {
  return answer.isValid() ? palette().good : palette().bad;
}

std::string firstNoteOn(const CheckedAnswer& answer) {
  if (!answer.isValid()) return answer.problems().front();
  const std::vector<std::string> remarks = answer.remarks();
  if (!remarks.empty()) return remarks.front();
  return answer.notes.counting.from == 0 ? "Counted from 0." : "";
}

/// The cells are the name, the status, the score, the gap and, if there is room, the first note.
void drawAnswerCells(ImRect row, const std::array<std::string, 5>& cells, Colour colour,
                     Colour statusColour) {
  row.Expand({-kGap, 0});
  if (row.GetWidth() > 560) {
    drawLabel(cutRight(row, row.GetWidth() * 0.44F), cells[4], palette().mutedText, 0);
    cutRight(row, kPanelPadding);
  }
  drawLabel(cutRight(row, 62), cells[3], colour, 1);
  drawLabel(cutRight(row, 56), cells[2], colour, 1);
  drawLabel(cutRight(row, 78), cells[1], statusColour, 0);
  cutRight(row, kGap);
  drawLabel(row, cells[0], colour, 0);
}

}  // namespace

void CheckView::drawAnswerTable() {
  const std::vector<CheckedAnswer>& answers = state_.answers();
  const GapReference reference(*workspace_.instance(), answers);
  const FontScope font(14);
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, 0);
  ImGui::Dummy({ImGui::GetContentRegionAvail().x, kAnswerRowHeight});
  drawAnswerCells({ImGui::GetItemRectMin(), ImGui::GetItemRectMax()},
                  {"Answer", "Status", "Score", "Gap", "Note"}, palette().mutedText,
                  palette().mutedText);
  ImGuiListClipper clipper;
  for (clipper.Begin(static_cast<int>(answers.size()), kAnswerRowHeight); clipper.Step();) {
    for (int index = clipper.DisplayStart; index < clipper.DisplayEnd; ++index) {
      const CheckedAnswer& answer = answers[index];
      ImGui::PushID(index);
      const Hit hit =
          hitArea(answer.name, {kFill, kAnswerRowHeight}, Role::Option, answer.status());
      ImGui::PopID();
      fillControl(hit, palette().accent.faded(index == state_.chosen ? 0.13 : 0));
      const std::optional<double> gap = reference.gapOf(answer);
      drawAnswerCells(
          hit.area,
          {answer.name, answer.status(), answer.solution ? shortNumber(answer.solution->score) : "",
           gap ? fmt::format("{:.1f}%", *gap) : "", firstNoteOn(answer)},
          palette().text, colourOfAnswer(answer));
      if (hit.isPressed) state_.chosen = index;
    }
  }
  ImGui::PopStyleVar();
}

void CheckView::drawCountingChoice() {
  if (state_.answers().empty()) return;
  const CheckedAnswer& answer = state_.answers()[state_.chosen];
  const std::optional<int> asked = state_.countFrom(answer.file);
  if (!asked && (!answer.solution || answer.notes.counting.isFixed)) return;
  int choice = asked.value_or(-1) + 1;
  if (dropdown("Points in this answer count", {"As the file shows", "From 0", "From 1"}, choice)) {
    state_.setCountFrom(answer.file, choice == 0 ? std::nullopt : std::optional(choice - 1));
  }
}

void CheckView::drawControls() {
  heading("Solutions made elsewhere");
  text(state_.tally());
  if (context().layout == Layout::Narrow && state_.answers().size() > 1) drawAnswerTable();
  drawCountingChoice();
  caption(forPointer(
      "Each is checked against this instance, with the vehicles and the budget above. Drop a "
      "folder or a zip to check a whole class."));
  if (button("Close the solutions", kFill)) state_.clear();
}

void CheckView::drawAction() {
  if (primaryButton("Add solutions")) workspace_.host.chooseFiles();
}

void CheckView::drawPicture() {
  ImRect area = remainingArea();
  if (context().layout != Layout::Narrow && state_.answers().size() > 1) {
    const float wanted =
        kAnswerRowHeight * static_cast<float>(state_.answers().size() + 1) + 2 * kGap;
    panel("answers", cutBottom(area, std::min(wanted, area.GetHeight() * 0.42F)),
          {palette().panel, {kGap, kGap}, true}, [&] { drawAnswerTable(); });
  }
  timeline_.draw(area, state_.shownSolution());
  MapScene scene(workspace_.instance());
  if (const Solution* solution = state_.shownSolution()) {
    scene.addRoutes(solution->routes);
    std::vector<int> visits(scene.points.size());
    for (const Route& route : solution->routes) {
      for (const int point : route) {
        if (++visits[point] != 2) continue;
        scene.points[point].ring = palette().bad;
        scene.points[point].ringWidth = 3;
        if (scene.legend.empty()) scene.legend.push_back({palette().bad, "Ring: visited twice"});
      }
    }
  }
  ImGui::SetCursorScreenPos(area.Min);
  map_.draw("Map", scene, workspace_.camera, area.GetSize());
}

void CheckView::drawDetails() {
  if (state_.answers().empty()) return;
  const CheckedAnswer& answer = state_.answers()[state_.chosen];
  text(fmt::format("{} is {}", answer.name, answer.status()), colourOfAnswer(answer), kBodyText,
       Weight::Bold);
  if (answer.solution && !answer.notes.counting.isDoubtful) caption(answer.notes.counting.text);
  for (const std::string& remark : answer.remarks()) text(remark, palette().warning, 14);
  if (!answer.solution) text(answer.fault, palette().bad, 14);
  if (const Solution* solution = state_.shownSolution()) {
    solutionDetails(workspace_, *solution, [&] { improveButton(optimise_, *solution); });
  }
}

void CheckView::drawExports() {
  if (!menuItem("Table of answers", false, "CSV")) return;
  const Instance& instance = *workspace_.instance();
  workspace_.host.download(instance.name() + "-answers.csv", "text/csv",
                           markedForSpreadsheets(answersCsv(instance, state_.answers())));
}

}  // namespace toplab::ui
