#include "ui/exercise/exercise_view.hpp"

#include <fmt/core.h>

#include <numeric>

#include "chart/matrix_figure.hpp"
#include "chart/svg.hpp"
#include "io/exercise/exercise_codec.hpp"
#include "jobs/exercise/mark_reports.hpp"
#include "model/text.hpp"
#include "ui/exercise/marks_table.hpp"
#include "ui/exercise/task_text.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/export_rows.hpp"
#include "ui/widgets/popups.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr float kMarksToolbarHeight = kControlHeight + 12;

std::vector<int> orderOfTable(const DiversityMatrix& matrix) {
  std::vector<int> order(matrix.size);
  std::iota(order.begin(), order.end(), 0);
  return order;
}

}  // namespace

bool ExerciseView::isSetting() const {
  return state_.settings.step == ExerciseStep::Set && state_.marking().exercise;
}

float ExerciseView::toolbarHeight() const { return isSetting() ? 0 : kMarksToolbarHeight; }

RunPair ExerciseView::shownRows() const {
  return state_.selected.isEmpty() ? RunPair{0, 0} : state_.selected;
}

std::string ExerciseView::headline() const {
  if (isSetting()) return "What the class will see";
  if (!hasMarks()) return "";
  if (state_.selected.isEmpty() && state_.marking().exercise)
    return marksTally(state_.marking(), *state_.marks());
  return (*state_.marks())[shownRows().first].name;
}

void ExerciseView::drawAction() {
  RuleScorer& scorer = isSetting() ? state_.rivals : state_.rules;
  if (scorer.isRunning()) {
    if (progressWithCancel(isSetting() ? "Running the heuristics" : "Running the rules",
                           scorer.progress())) {
      scorer.cancel();
    }
  } else if (isSetting()) {
    if (!primaryButton("Share with the class")) return;
    app_.sharing.isDialogWanted = app_.workspace.notices.attempt([&] { state_.giveOut(); });
  } else if (!scorer.isComplete()) {
    if (primaryButton("Run the rules")) scorer.resume();
  } else if (hasMarks() && state_.marking().exercise) {
    if (primaryButton("Save the table as CSV")) state_.saveTable();
  } else if (primaryButton(hasMarks() ? "Open the exercise" : "Open hand-ins")) {
    app_.workspace.host.chooseFiles();
  }
}

void ExerciseView::drawEmptyMarking() {
  if (state_.rules.isRunning()) return emptyState("Running the class's rules…", "");
  if (!state_.marks()) {
    const std::string& failure = state_.rules.failure();
    return emptyState("The rules are still to be run",
                      failure.empty() ? "Press Run the rules. It may take a while." : failure);
  }
  emptyState(forPointer("Drop or paste the hand-ins here"),
             state_.marking().exercise
                 ? "Files, folders, zips, links and whole mails all work, at once or one by one."
                 : "Bring the exercise too: the link that the class got, or the teacher's copy.");
}

void ExerciseView::drawPicture() {
  if (isSetting()) return drawMap(remainingArea());
  hasMarks() ? drawMarks(remainingArea()) : drawEmptyMarking();
}

void ExerciseView::drawInstanceChoice(float width) {
  const Marking& marking = state_.marking();
  const std::vector<std::string> labels = instanceLabels(marking.instances());
  if (labels.size() < 2) return;
  const size_t shown = state_.shownInstance();
  popupBelow(dropdownField("Instance to show", labels[shown], width), 260, [&] {
    for (size_t index = 0; index < labels.size(); ++index) {
      if (menuItem(labels[index], index == shown,
                   index < marking.exercise->instances.size() ? "" : "unseen")) {
        state_.settings.instance = static_cast<int>(index);
      }
    }
  });
}

void ExerciseView::drawMarks(ImRect area) {
  const Marking& marking = state_.marking();
  if (!marking.exercise) {
    panel("waiting", cutTop(area, std::max(area.GetHeight() * 0.4F, 150.0F)), {}, [&] {
      emptyState(
          fmt::format("These are for \"{}\"", marking.name()),
          forPointer(
              "To mark them, paste the link that the class got, or drop the teacher's copy."));
    });
    return drawMarksTable(state_, area);
  }
  const bool hasRoomForAll = area.GetWidth() >= 560 && area.GetHeight() >= 480;
  if (!hasRoomForAll || marking.instances().size() > 1) {
    panel("toolbar", cutTop(area, kMarksToolbarHeight), {.padding = {kGap, 6}}, [&] {
      const FontScope font(14);
      if (!hasRoomForAll) {
        segmented({"Table", "Map", "Matrix"}, picture_, 210);
        if (picture_ == Picture::Table) return;
        ImGui::SameLine();
      }
      drawInstanceChoice(std::min(ImGui::GetContentRegionAvail().x, 220.0F));
    });
  }
  if (hasRoomForAll) {
    drawMarksTable(state_, cutBottom(area, std::min(area.GetHeight() * 0.5F,
                                                    marksTableHeight(*state_.marks()))));
    if (state_.marks()->size() > 1 && (*state_.marks())[1].rank > 0)
      drawMatrix(cutRight(area, std::min(area.GetWidth() * 0.45F, area.GetHeight() + 10)));
    drawMap(area);
  } else if (picture_ == Picture::Table) {
    drawMarksTable(state_, area);
  } else {
    picture_ == Picture::Map ? drawMap(area) : drawMatrix(area);
  }
}

void ExerciseView::drawMap(const ImRect& area) {
  const size_t shown = state_.shownInstance();
  const InstancePtr instance = state_.marking().instances()[shown];
  if (std::exchange(framed_, instance) != instance)
    camera_ = Camera::showingAll(mapPositions(*instance));
  MapScene scene(instance);
  if (!isSetting()) {
    const RunPair rows = shownRows();
    const Mark &mark = (*state_.marks())[rows.first], &other = (*state_.marks())[rows.second];
    if (rows.isPair()) scene.addShadow(other.solutions[shown].routes, other.name);
    if (!mark.solutions.empty()) scene.addRoutes(mark.solutions[shown].routes);
  }
  panel("map", area, {}, [&] { map_.draw("Map", scene, camera_, area.GetSize()); });
}

void ExerciseView::drawMatrix(const ImRect& area) {
  panel("matrix", area, {.padding = {0, kGap}}, [&] {
    const std::shared_ptr<const DiversityMatrix>& matrix = state_.matrix();
    if (!matrix) {
      if (!state_.isBusy()) emptyState("No matrix yet", "It takes two ranked hand-ins.");
      return;
    }
    heatMap_.nameOf = [this](int row) { return (*state_.marks())[row].name; };
    RunPair cell = state_.selected.first < matrix->size ? state_.selected : RunPair();
    if (heatMap_.draw("Matrix of the class", matrix, orderOfTable(*matrix), "Row", cell,
                      ImGui::GetContentRegionAvail())) {
      state_.selected = cell;
    }
  });
}

void ExerciseView::drawDetails() {
  const Marking& marking = state_.marking();
  if (isSetting()) {
    caption("What the class will see");
    title(marking.name());
    return drawTask(*marking.exercise);
  }
  if (!hasMarks()) return;
  if (marking.exercise) {
    text(marksTally(marking, *state_.marks()), palette().text, kBodyText, Weight::Bold);
    caption(howItIsMarked(marking));
    ImGui::Separator();
  }
  const RunPair rows = shownRows();
  drawMarkDetails(state_, rows.first);
  if (rows.isPair()) {
    drawMarkDetails(state_, rows.second);
    if (const auto& matrix = state_.matrix())
      statRow(infoOf(matrix->measure).name, shortNumber(matrix->at(rows.first, rows.second)));
  } else if (button("Remove from the table", kFill)) {
    state_.remove((*state_.marks())[rows.first].received, 1);
  }
}

void ExerciseView::drawExports() {
  const Marking& marking = state_.marking();
  if (!marking.exercise) return;
  if (menuItem("The teacher's copy", false, "keep it from the class"))
    app_.workspace.notices.attempt([&] { state_.saveCopy(); });
  if (hasMarks() && menuItem("Table of marks", false, "CSV")) state_.saveTable();
  const std::shared_ptr<const DiversityMatrix>& matrix = state_.matrix();
  if (!matrix || isSetting()) return;
  const int format = formatRow("Matrix", {"SVG", "PNG"});
  if (format < 0) return;
  const std::string title = fmt::format("Answers to {} on {}", marking.name(),
                                        marking.instances()[state_.shownInstance()]->name());
  const std::string svg =
      toSvg(drawMatrixFigure(*matrix, orderOfTable(*matrix), title, "Row of the table"), title,
            howItIsMarked(marking));
  const std::string stem = fileStemOf(marking.name() + " - matrix");
  Host& host = app_.workspace.host;
  format == 0 ? host.download(stem + ".svg", "image/svg+xml", svg)
              : host.downloadAsPng(stem + ".png", svg);
}

}  // namespace toplab::ui
