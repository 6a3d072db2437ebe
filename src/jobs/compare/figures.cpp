#include "jobs/compare/figures.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "chart/svg.hpp"
#include "jobs/compare/across_figures.hpp"
#include "jobs/compare/gap_reference.hpp"
#include "jobs/compare/notes.hpp"
#include "jobs/compare/published.hpp"
#include "model/error.hpp"
#include "model/text.hpp"
#include "stats/summary.hpp"

namespace toplab {
namespace {

constexpr std::array kFigureIds{"box",    "cloud", "tests",   "sweep",
                                "matrix", "gap",   "profile", "ranks"};
constexpr std::array kFigureTitles{
    "Box plots", "Quality and diversity", "Test matrix",         "Sweep", "Matrix",
    "Mean gaps", "Performance profile",   "Critical differences"};

// From -1 to 1. Steps of the golden ratio spread dots evenly, and alike every time.
double jitterOf(int run) { return 2 * std::fmod(0.5 + run * 0.6180339887, 1.0) - 1; }

template <class PlaceOnX>
DotSeries dotsOfMethod(const FigureSource& source, int method, Quantity onY, PlaceOnX placeOnX) {
  DotSeries series{source.comparison.entrants[method].name, method};
  const std::span<const double> values = source.results.samples[method].values(onY);
  for (int run = 0; run < std::ssize(values); ++run) {
    const RunRef ref{method, run};
    series.dots.push_back({placeOnX(run), values[run], ref.dotId(), source.highlighted == ref});
  }
  return series;
}

Chart startChart(const FigureSource& source, std::string_view subject, Quantity onY) {
  const std::vector<Sample>& samples = source.results.samples;
  const auto runs = std::ssize(samples[0].scores);
  const bool areEqual = std::ranges::all_of(
      samples, [&](const Sample& each) { return std::ssize(each.scores) == runs; });
  Chart chart{.title = fmt::format("{} on {}{}", subject, source.results.name,
                                   areEqual ? ", " + counted(runs, "run") + " each" : ""),
              .y = {.title = quantityTitle(onY)}};
  if (const auto& best = source.results.best; best && !onY) {
    chart.references.push_back({best->score, "Best known " + shortNumber(best->score)});
  }
  if (const auto& bound = source.results.bound; bound && !onY)
    chart.references.push_back({bound->score, boundLabel(*bound)});
  return chart;
}

Chart boxChart(const FigureSource& source) {
  const Quantity quantity = source.quantity();
  Chart chart = startChart(source, quantity ? "Diversity" : "Score", quantity);
  chart.x.title = "Method";
  for (int method = 0; method < std::ssize(source.results.samples); ++method) {
    const std::span<const double> values = source.results.samples[method].values(quantity);
    chart.x.categories.push_back(source.comparison.entrants[method].label);
    chart.boxes.push_back({1.0 * method, method, {values.begin(), values.end()}});
    chart.dots.push_back(dotsOfMethod(source, method, quantity,
                                      [&](int run) { return method + 0.24 * jitterOf(run); }));
  }
  return chart;
}

Chart cloudChart(const FigureSource& source) {
  Chart chart = startChart(source, "Quality against diversity", kScore);
  chart.x.title = quantityTitle(source.reading.measure);
  for (int method = 0; method < std::ssize(source.results.samples); ++method) {
    const auto& diversity = source.results.samples[method].values(source.reading.measure);
    if (diversity.empty()) continue;
    chart.dots.push_back(
        dotsOfMethod(source, method, kScore, [&](int run) { return diversity[run]; }));
  }
  return chart;
}

Chart sweepChart(const FigureSource& source) {
  const Sweep sweep = source.comparison.request.sweep.value();
  const std::vector<Method>& methods = source.comparison.request.methods;
  const Quantity quantity = source.quantity();
  Chart chart = startChart(source, fmt::format("Sweep of {}", infoOf(sweep).name), quantity);
  if (methods[0].isRule()) chart.remark = "The rule is " + methods[0].formula;
  chart.x.title = infoOf(sweep).title;
  chart.lines = {{.name = "Mean, with one SD either side"}};
  chart.dots = {{.name = "Runs", .colour = kMutedColour}};
  const double jitter = 0.007 * sweptValue(sweep, methods.back());
  for (int method = 0; method < std::ssize(methods); ++method) {
    const double x = sweptValue(sweep, methods[method]);
    const Summary summary = summarise(source.results.samples[method].values(quantity));
    if (summary.count > 0) chart.lines[0].points.push_back({x, summary.mean, summary.sd});
    const DotSeries runs =
        dotsOfMethod(source, method, quantity, [&](int run) { return x + jitter * jitterOf(run); });
    chart.dots[0].dots.insert(chart.dots[0].dots.end(), runs.dots.begin(), runs.dots.end());
  }
  const PublishedRow* paper = publishedRow(source.results.benchmark(), methods[0], kScore);
  if (paper && !quantity) {
    chart.references.push_back({paper->mean, "The paper's mean " + shortNumber(paper->mean, 0)});
  }
  return chart;
}

}  // namespace

const char* idOf(Figure figure) { return kFigureIds.at(static_cast<size_t>(figure)); }

const char* titleOf(Figure figure) { return kFigureTitles.at(static_cast<size_t>(figure)); }

Figure parseFigure(std::string_view id) {
  for (size_t index = 0; index < kFigureIds.size(); ++index) {
    if (id == kFigureIds[index]) return static_cast<Figure>(index);
  }
  throw InputError(
      fmt::format("There is no figure \"{}\". The figures are box, cloud, tests, sweep and matrix "
                  "for one instance, and gap, profile and ranks across instances.",
                  id));
}

Chart chartOf(Figure figure, const FigureSource& source) {
  if (figure == Figure::Sweep) return sweepChart(source);
  return figure == Figure::Clouds ? cloudChart(source) : boxChart(source);
}

std::string captionOf(Figure figure, const FigureSource& source) {
  const bool saysQuantity =
      source.isOnDiversity && figure != Figure::Clouds && figure != Figure::Matrix;
  return caveatsOf(source.comparison, {&source.results}, Scope::EachInstance) +
         howToRepeat(
             source.comparison.request, {&source.results}, source.reading,
             fmt::format(" --figure {}{}", idOf(figure), saysQuantity ? " --on diversity" : ""));
}

std::string figureSvg(Figure figure, const FigureSource& source) {
  if (isAcross(figure)) return acrossSvg(figure, source.comparison);
  const std::string caption = captionOf(figure, source);
  if (figure != Figure::Tests) return chartSvg(chartOf(figure, source), caption);
  const auto count = static_cast<double>(source.results.samples.size());
  const DrawingStyle style{.width = std::max(800.0, 110 * (count + 1)), .height = 150 + 66 * count};
  return toSvg(drawTestMatrix(source, style), "Wilcoxon tests on " + source.results.name, caption);
}

}  // namespace toplab
