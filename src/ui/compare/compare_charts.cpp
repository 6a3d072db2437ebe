#include "ui/compare/compare_charts.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "app/teaching/paper.hpp"
#include "app/views/solution_summary.hpp"
#include "model/text.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/chart_widget.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {

void CompareCharts::draw(Figure figure, FigureSource source, ImVec2 size) {
  // The toolbar may have changed the figure since the run was opened.
  const std::optional<RunRef> dot = state_.openedDot();
  if (dot && state_.openedRun().run().instance == source.results.instance &&
      source.results.hasRoutesOf(dot->method, dot->run)) {
    source.highlighted = dot;
  }
  const bool hasRoomForBoth = size.x >= 720;
  if (!source.highlighted) return drawChart(figure, source, size);
  ImRect area(ImGui::GetCursorScreenPos(), ImGui::GetCursorScreenPos() + size);
  if (hasRoomForBoth || !state_.hasChosenRun()) {
    drawChart(figure, source, cutLeft(area, size.x * (hasRoomForBoth ? 0.67F : 1)).GetSize());
    if (!hasRoomForBoth) return;
  }
  panel("run", area, {.padding = {hasRoomForBoth ? kGap : 0, 4}},
        [&] { drawRun(source, !hasRoomForBoth); });
}

void CompareCharts::drawChart(Figure figure, const FigureSource& source, ImVec2 size) {
  Chart chart = chartOf(figure, source);
  if (size.x < 480 && figure != Figure::Sweep) {
    for (DotSeries& series : chart.dots)
      series.name = source.comparison.entrants[series.colour].label;
  }
  const ChartPointer pointer = chartWidget("Chart", chart, size);
  if (pointer.hovered < 0) return;
  const RunRef dot = RunRef::ofDot(pointer.hovered);
  const Sample& sample = source.results.samples[dot.method];
  const std::span<const double> diversity = sample.values(source.reading.measure);
  tooltip(fmt::format("{}, run {}\nScore {}{}{}", source.comparison.entrants[dot.method].name,
                      sample.numberOf(dot.run) + 1, shortNumber(sample.scores[dot.run]),
                      diversity.empty() ? "" : ", diversity " + shortNumber(diversity[dot.run]),
                      !sample.isVerified() ? "\nUnverified: it has no routes."
                      : isByTouch()        ? ""
                                           : "\nClick to see its routes."));
  if (pointer.clicked >= 0 && sample.isVerified()) state_.choose(dot);
}

void CompareCharts::drawRun(const FigureSource& source, bool canGoBack) {
  const OneRunTask& run = state_.openedRun().run();
  const RunRef dot = *source.highlighted;
  const double score = source.results.samples[dot.method].scores[dot.run];
  text(fmt::format("{}, run {}: score {}", source.comparison.entrants[dot.method].label,
                   run.number + 1, shortNumber(score)),
       palette().text, 14, Weight::Bold);
  if (!state_.openedRun().failure().empty()) text(state_.openedRun().failure(), palette().bad, 14);
  if (!canGoBack) {
    caption(state_.hasChosenRun() ? forPointer("Click another dot to see its routes.")
            : std::ranges::all_of(source.results.samples, &Sample::isVerified)
                ? forPointer("The best run. Click a dot to see another.")
                : "The best run that has routes.");
  }
  if (run.canBeImproved()) drawImproveChoice(score);
  if (std::exchange(mapped_, run.instance) != run.instance) {
    camera_ = Camera::showingAll(mapPositions(*run.instance));
  }
  MapScene scene(run.instance);
  if (const Solution* solution = state_.openedRun().solution()) scene.addRoutes(solution->routes);
  map_.draw("Map", scene, camera_,
            ImGui::GetContentRegionAvail() - ImVec2(0, kControlHeight + kGap));
  const FontScope font(14);
  if (canGoBack) {
    if (button("Back to the chart", shareOfLine(2))) state_.choose({});
    ImGui::SameLine();
  }
  if (run.importedAs.empty() && button("Open in Population", kFill))
    openInPopulation(source.comparison.request.runs);
}

void CompareCharts::drawImproveChoice(double score) {
  const FontScope font(14);
  const OpenedRun& opened = state_.openedRun();
  checkbox("Improve", state_.settings.display.improvesRun);
  hint("Not in " TOPLAB_PAPER ": local search from this run's routes. The chart stays as it is.");
  if (!opened.solution() || !opened.task().method.improve) return;
  const ImRect box(ImGui::GetItemRectMin(), ImGui::GetItemRectMax());
  const std::string result = briefGainOfImproving(score, opened.solution()->score);
  drawLabel({box.GetTR(), {box.Min.x + ImGui::GetContentRegionAvail().x, box.Max.y}}, result,
            palette().accent, 1);
  listWidget(result, Role::Text);
}

void CompareCharts::openInPopulation(int runs) {
  const OneRunTask& run = state_.openedRun().task();
  if (app_.workspace.instance() != run.instance) app_.workspace.open(run.instance);
  app_.population.settings = {.method = run.method,
                              .seed = run.seed,
                              .runs = std::max(2, runs),
                              .measure = state_.settings.display.reading.measure,
                              .picture = PopulationPicture::Map,
                              .selected = {run.number, run.number}};
  app_.workspace.view = ViewId::Population;
}

}  // namespace toplab::ui
