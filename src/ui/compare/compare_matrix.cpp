#include "ui/compare/compare_matrix.hpp"

#include <fmt/core.h>

#include <numeric>

#include "model/text.hpp"
#include "ui/compare/compare_controls.hpp"
#include "ui/compare/table_widget.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

std::string titleOfRun(const FigureSource& source, RunRef run) {
  return fmt::format("{}, run {}", source.comparison.entrants[run.method].label,
                     source.results.samples[run.method].numberOf(run.run) + 1);
}

}  // namespace

void CompareMatrix::draw(const FigureSource& source, ImVec2 size) {
  const JointMatrix* joint = state_.jointMatrix();
  if (!joint && state_.matrixJob().isRunning())
    return emptyState("Running", "The runs are repeated, to measure their routes.");
  if (!joint) {
    emptyState("The matrix was stopped", "It repeats the runs on this instance.");
    centreNextButton(size.x / 2);
    if (button("Make the matrix", size.x / 2)) state_.restartMatrix();
    return;
  }
  if (joint->members.empty()) {
    return emptyState("There are no routes to measure",
                      "Add one of our methods, or a folder of answers under Add results.");
  }
  if (std::exchange(shown_, joint->matrix) != joint->matrix) {
    order_.resize(joint->members.size());
    std::iota(order_.begin(), order_.end(), 0);
    distances_ = distancesTable(*joint, source.comparison);
    selected_ = {};
  }
  heatMap_.nameOf = [&](int row) { return titleOfRun(source, joint->members[row]); };
  const auto drawWords = [&] {
    flowingTable(distances_);
    drawPair(*joint, source);
  };
  if (size.x < 720) {
    heatMap_.draw("Diversity matrix", shown_, order_, "Row", selected_, {size.x, size.y});
    return drawWords();
  }
  ImRect area(ImGui::GetCursorScreenPos(), ImGui::GetCursorScreenPos() + size);
  const ImRect square = cutLeft(area, std::min(size.x / 2, size.y));
  heatMap_.draw("Diversity matrix", shown_, order_, "Row", selected_, square.GetSize());
  panel("distances", area, {.padding = {kGap, 4}, .scrolls = true}, drawWords);
}

void CompareMatrix::drawPair(const JointMatrix& joint, const FigureSource& source) const {
  if (selected_.isEmpty())
    return caption(forPointer("Click a cell to see which runs it stands for."));
  for (const int row : {selected_.first, selected_.second}) {
    const RunRef run = joint.members[row];
    const Sample& sample = source.results.samples[run.method];
    const std::string line =
        fmt::format("{}: score {}", titleOfRun(source, run), shortNumber(sample.scores[run.run]));
    text(line, palette().text, 14);
    listWidget(line, Role::Text);
  }
  text("Distance " + shortNumber(shown_->at(selected_.first, selected_.second)), palette().text, 14,
       Weight::Bold);
}

}  // namespace toplab::ui
