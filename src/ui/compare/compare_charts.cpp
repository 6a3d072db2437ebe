#include "ui/compare/compare_charts.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "app/views/solution_summary.hpp"
#include "model/text.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/chart_widget.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {

void CompareCharts::draw(Figure figure, FigureSource source, ImVec2 size) {
  const OneRunTask& opened = state_.openedRun().run();
  const auto method = std::ranges::find(source.request.methods, opened.method);
  if (method != source.request.methods.end() && opened.instance == source.results.instance) {
    source.highlighted = {static_cast<int>(method - source.request.methods.begin()), opened.number};
  }
  const bool hasRoomForBoth = size.x >= 720;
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
      series.name = methodLabel(source.request.methods[series.colour]);
  }
  const ChartPointer pointer = chartWidget("Chart", chart, size);
  if (pointer.hovered < 0) return;
  const RunRef dot = RunRef::ofDot(pointer.hovered, source.request.runs);
  const Sample& sample = source.results.samples[dot.method];
  tooltip(fmt::format("{}, run {}\nScore {}, diversity {}\nClick to see its routes.",
                      methodName(source.request.methods[dot.method]), dot.run + 1,
                      shortNumber(sample.scores[dot.run]),
                      shortNumber(sample.values(source.reading.measure)[dot.run])));
  if (pointer.clicked >= 0) state_.choose(dot);
}

void CompareCharts::drawRun(const FigureSource& source, bool canGoBack) {
  const OneRunTask& run = state_.openedRun().run();
  if (!source.highlighted) return;
  const double score = source.results.samples[source.highlighted->method].scores[run.number];
  text(fmt::format("{}, run {}: score {}", methodLabel(run.method), run.number + 1,
                   shortNumber(score)),
       palette().text, 14, Weight::Bold);
  if (!state_.openedRun().failure().empty()) text(state_.openedRun().failure(), palette().bad, 14);
  if (!canGoBack) {
    caption(state_.hasChosenRun() ? "Click another dot to see its routes."
                                  : "The best run. Click a dot to see another.");
  }
  if (!run.method.improve && !run.method.scatter) drawImproveChoice(score);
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
  if (button("Open in Population", kFill)) openInPopulation(source.request.runs);
}

void CompareCharts::drawImproveChoice(double score) {
  const FontScope font(14);
  const OpenedRun& opened = state_.openedRun();
  checkbox("Improve", state_.settings.display.improvesRun);
  hint("An addition to the paper: local search from this run's routes. The chart stays as it is.");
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
