#include "app/export/figure_exports.hpp"

#include <fmt/core.h>

#include <array>
#include <numeric>

#include "app/export/captions.hpp"
#include "app/playback/slide.hpp"
#include "chart/map_figure.hpp"
#include "chart/matrix_figure.hpp"
#include "chart/svg.hpp"
#include "chart/timeline.hpp"
#include "jobs/compare/across_figures.hpp"
#include "jobs/population/population_chart.hpp"
#include "jobs/solve/score_curve.hpp"
#include "model/itinerary.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

using FigureExports = std::vector<FigureExport>;

FigureExport mapExport(const InstancePtr& instance, const Solution* solution,
                       const std::string& caption, std::optional<Camera> camera) {
  const auto svg = [=] {
    MapFigure figure = solutionFigure(*instance, solution);
    figure.camera = camera;
    return mapSvg(*instance, figure, caption);
  };
  return {"Map", instance->name() + "-map", svg};
}

/// The map, and the timeline where hours matter.
FigureExports routeExports(const InstancePtr& instance, const Solution* solution,
                           const std::string& caption, const Camera& camera) {
  FigureExports figures{mapExport(instance, solution, caption, camera)};
  if (!solution || !hasTimetable(*instance)) return figures;
  figures.push_back({"Timeline", instance->name() + "-timeline",
                     [=] { return timelineSvg(*instance, *solution, caption); }});
  return figures;
}

FigureExport runMapExport(const PopulationRequest& request, int run, const Solution* solution,
                          std::optional<Camera> camera) {
  return mapExport(request.instance, solution,
                   fmt::format("Run {}. {}", run + 1, constructCaption(request)), camera);
}

FigureExport populationMapExport(const PopulationState& state, const std::string& subject,
                                 const Camera& camera) {
  const Population& population = *state.population();
  const RunPair runs = state.selected();
  if (!runs.isEmpty() && !runs.isPair()) {
    return runMapExport(population.request, runs.first, &population.solutions[runs.first], camera);
  }
  const auto svg = [=, &population] {
    const Instance& instance = *population.request.instance;
    MapFigure figure{.title = subject, .camera = camera};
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

FigureExports populationFigures(const PopulationState& state, const Camera& camera) {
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
  return {populationMapExport(state, subject, camera),
          {"Matrix", name + "-matrix", matrix},
          {"Score and diversity", name + "-chart", chart}};
}

FigureExports figuresAcross(const Comparison& comparison) {
  FigureExports figures;
  for (const Figure figure : {Figure::Gaps, Figure::Profile, Figure::Ranks}) {
    if (!whyNoFigureAcross(figure, comparison).empty()) continue;
    figures.push_back({titleOf(figure), idOf(figure),
                       [=, &comparison] { return acrossSvg(figure, comparison); }});
  }
  return figures;
}

FigureExport openedRunExport(const OneRunTask& run, const Solution* solution) {
  if (run.importedAs.empty()) {
    return runMapExport({run.instance, run.method, run.seed, run.number + 1}, run.number, solution,
                        std::nullopt);
  }
  return mapExport(run.instance, solution,
                   fmt::format("Run {} of {}, imported and validated. {}", run.number + 1,
                               run.importedAs, kCaptionWithoutCommand),
                   std::nullopt);
}

FigureExports compareFigures(const CompareState& state) {
  if (state.showsAcross()) return figuresAcross(state.job().comparison());
  FigureExports figures;
  for (const Figure figure : {Figure::Tests, Figure::Boxes, Figure::Clouds, Figure::Sweep}) {
    if (const auto source = state.figureSource(figure)) {
      figures.push_back({titleOf(figure), source->results.name + "-" + idOf(figure),
                         [source, figure] { return figureSvg(figure, *source); }});
    }
  }
  if (const JointMatrix* joint = state.jointMatrix(); joint && !joint->members.empty()) {
    const FigureSource source = *state.figureSource(Figure::Matrix);
    figures.push_back({titleOf(Figure::Matrix), source.results.name + "-matrix",
                       [=] { return jointMatrixSvg(*joint, source); }});
  }
  if (const Solution* solution = state.openedRun().solution(); solution && state.openedDot())
    figures.push_back(openedRunExport(state.openedRun().task(), solution));
  return figures;
}

FigureExports optimiseFigures(const OptimiseState& state, const Camera& camera) {
  const SolveOutcome& outcome = *state.outcome();
  const InstancePtr& instance = outcome.request.instance;
  SolveOutcome soFar = outcome;
  soFar.wasStopped |= state.isBusy();
  const std::string caption = solveCaption(soFar), setCaption = referenceSetCaption(soFar);
  const auto curve = [=, &outcome] {
    Chart chart = scoreCurve(outcome, bestKnown(*instance));
    chart.title = "Best score over time on " + instance->name();
    return chartSvg(chart, "The times are those of one machine. " + caption);
  };
  const auto matrix = [=, &outcome] {
    const std::string title = "The reference set on " + instance->name();
    std::vector<int> order(outcome.referenceSet->matrix.size);
    std::iota(order.begin(), order.end(), 0);
    return toSvg(drawMatrixFigure(outcome.referenceSet->matrix, order, title, "Member"), title,
                 setCaption);
  };
  const Solution* shown = state.shownSolution();
  const std::string mapCaption =
      shown && shown != &*outcome.best
          ? fmt::format("Member {} of the reference set. {}", state.shownMember + 1, setCaption)
          : caption;
  FigureExports figures = routeExports(instance, shown, mapCaption, camera);
  figures.push_back({"Score over time", instance->name() + "-curve", curve});
  if (outcome.referenceSet && outcome.referenceSet->matrix.size > 0) {
    figures.push_back({"Matrix", instance->name() + "-matrix", matrix});
  }
  return figures;
}

FigureExports stepFigures(const BuildState& state, const Camera& camera) {
  const std::vector<Replay>& replays = state.replays();
  const InstancePtr& instance = replays.front().sharedInstance();
  const std::string caption =
      replays.size() > 1 ? fmt::format("Made with TOP Lab, with seed {}.", state.settings.seed)
                         : constructCaption(state.request());
  const auto slide = [=, &state] {
    return slideSvg(state.replays(), state.finishedSolution(), camera, caption);
  };
  FigureExports figures{
      {"Map", fmt::format("{}-step-{}", instance->name(), state.shownStep()), slide}};
  if (replays.size() > 1 || !hasTimetable(*instance)) return figures;
  const auto timeline = [=, &state] {
    return timelineSvg(*instance, state.solutionAtStep(),
                       fmt::format("Step {}. {}", state.shownStep(), caption));
  };
  figures.push_back({"Timeline", instance->name() + "-timeline", timeline});
  return figures;
}

}  // namespace

std::vector<FigureExport> figureExports(const Lab& lab) {
  const ViewId view = lab.workspace.view;
  const Camera& camera = lab.workspace.camera;
  if (view == ViewId::Compare) return compareFigures(lab.compare);
  if (view == ViewId::Population && lab.population.population()) {
    return populationFigures(lab.population, camera);
  }
  if (view == ViewId::Optimise && lab.optimise.outcome())
    return optimiseFigures(lab.optimise, camera);
  if (view == ViewId::Build && lab.build.hasCurrentReplays()) return stepFigures(lab.build, camera);
  const Solution* solution = lab.shownState().shownSolution();
  std::string caption = kCaptionWithoutCommand;
  if (view == ViewId::Build && lab.build.runner.result()) {
    caption = constructCaption(lab.build.runner.result()->request);
  }
  return routeExports(lab.workspace.instance(), solution, caption, camera);
}

}  // namespace toplab
