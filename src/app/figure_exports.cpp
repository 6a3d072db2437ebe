#include "app/figure_exports.hpp"

#include <fmt/core.h>

#include <array>

#include "chart/map_figure.hpp"
#include "chart/matrix_figure.hpp"
#include "chart/svg.hpp"
#include "jobs/population_chart.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

using FigureExports = std::vector<FigureExport>;

std::string constructCaption(const PopulationRequest& request) {
  const Instance& instance = *request.instance;
  return fmt::format(
      "Made with TOP Lab. Repeat with: toplab construct {} --vehicles {} --tmax {} --method {} "
      "--runs {} --seed {}{}",
      instance.name(), instance.vehicles(), instance.tmax(), methodId(request.method), request.runs,
      request.seed,
      request.measure ? std::string(" --measure ") + infoOf(*request.measure).id : "");
}

FigureExport mapExport(const InstancePtr& instance, const Solution* solution,
                       const std::string& caption) {
  return {"Map", instance->name() + "-map",
          [=] { return mapSvg(*instance, solutionFigure(*instance, solution), caption); }};
}

FigureExport runMapExport(const PopulationRequest& request, int run, const Solution* solution) {
  return mapExport(request.instance, solution,
                   fmt::format("Run {}. {}", run + 1, constructCaption(request)));
}

FigureExport populationMapExport(const PopulationState& state, const std::string& subject) {
  const Population& population = *state.population();
  const RunPair runs = state.selected();
  if (!runs.isEmpty() && !runs.isPair()) {
    return runMapExport(population.request, runs.first, &population.solutions[runs.first]);
  }
  const auto svg = [=, &population] {
    const Instance& instance = *population.request.instance;
    MapFigure figure{subject};
    if (runs.isEmpty()) {
      figure.usage = usageOf(instance, routesOf(population.solutions));
    } else {
      for (const int side : {0, 1}) {
        const int run = side == 0 ? runs.first : runs.second;
        const Solution& solution = population.solutions[run];
        const Colour colour = lightPalette().series(side);
        for (const Route& route : solution.routes)
          figure.routes.push_back({route, colour, 5.5 - 3.5 * side});
        figure.legend.push_back(
            {fmt::format("Run {}: score {}", run + 1, shortNumber(solution.score)), colour});
      }
    }
    return mapSvg(instance, figure, constructCaption(population.request));
  };
  return {"Map", population.request.instance->name() + "-map", svg};
}

FigureExports populationFigures(const PopulationState& state) {
  const Population& population = *state.population();
  const std::string& name = population.request.instance->name();
  const std::string subject = fmt::format("{} of {} on {}", counted(population.request.runs, "run"),
                                          methodName(population.request.method), name);
  const auto matrix = [=, &state, &population] {
    constexpr std::array kAxes{"Run", "Place by score, best first", "Place in order of similarity"};
    return toSvg(drawMatrixFigure(*population.matrix, state.order(), subject,
                                  kAxes[static_cast<int>(state.settings.ordering)]),
                 subject, constructCaption(population.request));
  };
  const auto chart = [=, &state, &population] {
    Chart described = populationChart(population, state.overview());
    described.title = subject;
    return chartSvg(described, constructCaption(population.request));
  };
  return {populationMapExport(state, subject),
          {"Matrix", name + "-matrix", matrix},
          {"Score and diversity", name + "-chart", chart}};
}

FigureExports compareFigures(const CompareState& state) {
  FigureExports figures;
  for (const auto& [figure, label] : {std::pair{Figure::Tests, "Test matrix"},
                                      {Figure::Boxes, "Box plots"},
                                      {Figure::Clouds, "Quality and diversity"},
                                      {Figure::Sweep, "Sweep"}}) {
    if (const auto source = state.figureSource(figure)) {
      figures.push_back({label, source->results.name + "-" + idOf(figure),
                         [source, kind = figure] { return figureSvg(kind, *source); }});
    }
  }
  if (const Solution* solution = state.openedRun().solution(); solution && state.shownFigure()) {
    const OneRunTask& run = state.openedRun().task();
    figures.push_back(
        runMapExport({run.instance, run.method, run.seed, run.number + 1}, run.number, solution));
  }
  return figures;
}

}  // namespace

std::vector<FigureExport> figureExports(const App& app) {
  const ViewId view = app.workspace.view;
  if (view == ViewId::Compare) return compareFigures(app.compare);
  if (view == ViewId::Population && app.population.population()) {
    return populationFigures(app.population);
  }
  const Solution* solution = app.shownState().shownSolution();
  std::string caption = "Made with TOP Lab.";
  if (view == ViewId::Build && app.build.runner.result()) {
    caption = constructCaption(app.build.runner.result()->request);
  }
  return {mapExport(app.workspace.instance(), solution, caption)};
}

}  // namespace toplab
