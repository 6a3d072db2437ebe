#include "ui/population/population_view.hpp"

#include <fmt/core.h>

#include "app/views/solution_summary.hpp"
#include "jobs/population/population_chart.hpp"
#include "model/limits.hpp"
#include "model/text.hpp"
#include "ui/population/pair_details.hpp"
#include "ui/population/population_details.hpp"
#include "ui/population/population_scenes.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/chart_widget.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/fields.hpp"
#include "ui/widgets/method_editor.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/run_action.hpp"
#include "ui/widgets/solution_details.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

// Writes a picture's title, and leaves the cursor where the picture goes. Returns its size.
ImVec2 beginTitledPicture(ImRect area, std::string_view words) {
  const FontScope font(14, Weight::Bold);
  drawLabel(cutTop(area, 26), words, palette().text);
  ImGui::SetCursorScreenPos(area.Min);
  return area.GetSize();
}

PopulationPicture choosePicture(ImRect bar, PopulationPicture& picture) {
  const bool hasRoomForAll = bar.GetWidth() >= 560;
  Labels labels{"All", "Matrix", "Routes", "Chart"};
  if (!hasRoomForAll) labels.erase(labels.begin());
  const int skipped = hasRoomForAll ? 0 : 1;
  int index = std::max(0, static_cast<int>(picture) - skipped);
  const FontScope font(14);
  ImGui::SetCursorScreenPos({bar.GetCenter().x - 150, bar.Min.y + kGap});
  if (segmented(labels, index, 300)) picture = static_cast<PopulationPicture>(index + skipped);
  return static_cast<PopulationPicture>(index + skipped);
}

std::string runsTitle(RunPair runs) {
  return runs.isPair() ? fmt::format("Runs {} and {}", runs.first + 1, runs.second + 1)
                       : fmt::format("Run {}", runs.first + 1);
}

}  // namespace

void PopulationView::drawControls() {
  PopulationSettings& settings = state_.settings;
  heading("Runs");
  methodDropdown(settings.method, workspace_.rules);
  methodCaption(settings.method);
  methodParameters(settings.method);
  const float half = shareOfLine(2);
  numberField("Runs", settings.runs, {2, kMaxPopulation}, half);
  ImGui::SameLine();
  seedField(settings.seed, half);
  heading("Diversity");
  measureDropdown(settings.measure);
  fieldCaption("Order the matrix by", ImGui::GetContentRegionAvail().x);
  segmented({"Run", "Score", "Similarity"}, settings.ordering);
}

void PopulationView::drawEssentials() {
  methodDropdown(state_.settings.method, workspace_.rules);
  methodCaption(state_.settings.method);
}

void PopulationView::drawAction() {
  runAction(state_.runner, state_.request(), state_.settings.seed);
}

void PopulationView::drawPicture() {
  if (!state_.population()) {
    if (!state_.runner.hasEnded(state_.request()) || state_.isBusy()) {
      return emptyState("Building the population",
                        "The matrix appears when all runs are measured.");
    }
    return emptyState("No population yet", "Press Run to build solutions and see how they differ.");
  }
  ImRect area = remainingArea();
  const PopulationPicture picture = choosePicture(cutTop(area, 48), state_.settings.picture);
  area.Expand({-kGap, 0});
  if (picture == PopulationPicture::Matrix) return drawMatrix(area);
  if (picture == PopulationPicture::Map) return drawMap(area);
  if (picture == PopulationPicture::Chart) return drawChart(area);
  ImRect top = cutTop(area, std::min(area.GetHeight() * 0.66F, area.GetWidth() / 2 + 56));
  drawMatrix(cutLeft(top, top.GetWidth() / 2));
  drawMap(top);
  drawChart(area);
}

void PopulationView::drawMatrix(const ImRect& area) {
  const std::shared_ptr<const Population> population = state_.population();
  const ImVec2 size = beginTitledPicture(area, "How much any two runs differ");
  RunPair selected = state_.selected();
  if (heatMap_.draw("Diversity matrix", {population, &*population->matrix}, state_.order(), "Run",
                    selected, size)) {
    state_.settings.selected = selected;
  }
}

RunPair PopulationView::runsOnMap() const {
  const Highlight& lit = context().lit;
  const bool isLit =
      lit.run >= 0 && std::max(lit.run, lit.otherRun) < state_.population()->request.runs;
  if (!isLit || !state_.selected().isEmpty()) return state_.selected();
  return {lit.run, lit.otherRun < 0 ? lit.run : lit.otherRun};
}

void PopulationView::drawMap(const ImRect& area) {
  const Population& population = *state_.population();
  const RunPair runs = runsOnMap();
  MapScene scene(workspace_.instance());
  if (runs.isEmpty()) {
    addUsage(scene, state_.overview(), population.request.runs);
  } else if (runs.isPair()) {
    addPair(scene, population, runs, routesToLight(state_));
  } else {
    scene.addRoutes(population.solutions[runs.first].routes);
  }
  const ImVec2 size = beginTitledPicture(
      area, runs.isEmpty() ? "How often points and legs are used" : runsTitle(runs));
  map_.draw("Map", scene, workspace_.camera, size);
}

void PopulationView::drawChart(const ImRect& area) {
  const Population& population = *state_.population();
  Chart chart = populationChart(population, state_.overview());
  const RunPair selected = state_.selected();
  for (const int run :
       {selected.first, selected.second, context().lit.run, context().lit.otherRun}) {
    if (run >= 0 && run < population.request.runs)
      chart.dots.front().dots[run].isHighlighted = true;
  }
  const ImVec2 size = beginTitledPicture(area, "Score against diversity");
  const ChartPointer pointer = chartWidget("Score against diversity", chart, size);
  if (const int run = pointer.hovered; run >= 0) {
    context().hovered.run = run;
    tooltip(fmt::format("Run {}\nScore {}, diversity {}", run + 1,
                        shortNumber(population.solutions[run].score),
                        shortNumber(state_.overview().diversity[run])));
  }
  if (pointer.clicked >= 0) state_.settings.selected = {pointer.clicked, pointer.clicked};
}

std::string PopulationView::headline() const {
  const std::shared_ptr<const Population> population = state_.population();
  const RunPair runs = state_.selected();
  if (!population || (!runs.isEmpty() && !runs.isPair())) return "";
  if (runs.isPair()) {
    return fmt::format("{} differ by {}", runsTitle(runs),
                       shortNumber(population->matrix->at(runs.first, runs.second)));
  }
  return "Mean score " + shortNumber(state_.overview().scores.mean, 1) +
         (missedText(population->solutions).empty()
              ? ", diversity " + shortNumber(state_.overview().meanDiversity)
              : ", but not all are valid");
}

void PopulationView::drawDetails() {
  if (!state_.population()) return;
  const RunPair selected = state_.selected();
  if (selected.isEmpty()) return drawPopulationDetails(workspace_, state_);
  title(runsTitle(selected));
  ImGui::SameLine(ImGui::GetCursorPosX() + ImGui::GetContentRegionAvail().x - 24);
  if (symbolButton("Back to all runs", "×", 24)) state_.settings.selected = {};
  hint("Back to all runs");
  if (selected.isPair()) return drawPairDetails(state_);
  solutionDetails(workspace_, state_.population()->solutions[selected.first],
                  [&] { improveSwitch(state_.settings.method, "Improve every run"); });
}

}  // namespace toplab::ui
