#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "app/api/call.hpp"
#include "io/document/document.hpp"
#include "io/table/columns.hpp"
#include "jobs/compare/compare_document.hpp"
#include "model/built_in.hpp"
#include "model/error.hpp"
#include "model/limits.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

std::vector<std::string> namesInOption(const Json& value, const char* option) {
  if (value.is_string()) return splitMethods(value.get<std::string>());
  if (!value.is_array() ||
      !std::all_of(value.begin(), value.end(), [](const Json& each) { return each.is_string(); })) {
    throw InputError(fmt::format("{} must be a list of names, not {}.", option, jsonText(value)));
  }
  return value.get<std::vector<std::string>>();
}

InstancePtr instanceToCompare(const App& app, const std::string& name) {
  const auto opened =
      std::ranges::find(app.opened.rbegin(), app.opened.rend(), name, &Instance::name);
  InstancePtr instance = opened != app.opened.rend() ? *opened : builtInInstance(name);
  if (!instance) throw InputError("No opened or built-in instance is called \"" + name + "\".");
  return instance;
}

CompareSettings compareSettingsOf(const App& app, const Options& options) {
  options.allowOnly({"methods", "runs", "seed", "test", "measure", "instances", "results",
                     "decimal", "countFrom", "figure", "bounds", "boundIterations"});
  CompareSettings settings{
      .runs = static_cast<int>(options.wholeNumber("runs", 1, kMaxPopulation).value_or(kPaperRuns)),
      .seed = options.seed(),
      .display = app.compare.settings.display};
  settings.display.reading = {parseWilcoxon(options.text("test").value_or("rank-sum")),
                              parseMeasure(options.text("measure").value_or("difference"))};
  settings.boundIterations = static_cast<int>(
      options.wholeNumber("boundIterations", 1, kMaxRunIterations)
          .value_or(options.flag("bounds").value_or(false) ? kBoundIterations : 0));
  if (options.find("results")) settings.methods.clear();
  if (const Json* methods = options.find("methods")) {
    settings.methods.clear();
    for (const std::string& id : namesInOption(*methods, "methods")) {
      settings.methods.push_back(parseMethod(id));
    }
  }
  if (const Json* instances = options.find("instances")) {
    settings.withCurrentInstance = false;
    for (const std::string& name : namesInOption(*instances, "instances")) {
      settings.instances.push_back(instanceToCompare(app, name));
    }
  }
  return settings;
}

/// web/api.js joins the files into one run of bytes, and lists their names and sizes.
std::vector<NamedFile> resultFilesOf(const Json& list, std::string_view bytes) {
  std::vector<NamedFile> files;
  for (const Json& entry : list) {
    const Options file(entry);
    const auto size = static_cast<size_t>(file.wholeNumber("size", 0, bytes.size()).value_or(0));
    std::ranges::move(unpack({file.text("name").value_or(""), std::string(bytes.substr(0, size))}),
                      std::back_inserter(files));
    bytes.remove_prefix(size);
  }
  return files;
}

void addResultsOfCall(CompareState& state, const Options& options, std::string_view bytes) {
  const Json* list = options.find("results");
  if (!list) return;
  ResultsContext context = state.resultsContext();
  context.isClosed = options.find("instances") != nullptr;
  context.decimalMark = parseDecimalMark(options.text("decimal").value_or(""));
  context.countFrom = options.wholeNumber("countFrom", 0, 1);
  state.addResults(resultFilesOf(*list, bytes), context);
}

std::optional<Figure> figureOfCall(const Options& options) {
  const std::optional<std::string> id = options.text("figure");
  if (!id) return std::nullopt;
  const Figure figure = parseFigure(*id);
  if (figure != Figure::Sweep && figure != Figure::Matrix) return figure;
  throw InputError(
      fmt::format("The figure {} needs runs of its own. Export it from its tab.", *id));
}

std::string answerOfStudy(const Comparison& comparison, ComparisonReading reading,
                          std::optional<Figure> figure) {
  Json document = compareDocument(comparison, reading);
  if (figure && !isAcross(*figure) && comparison.results.size() > 1)
    throw InputError("This figure shows one instance, so compare on one.");
  if (figure) document["svg"] = figureSvg(*figure, {comparison, comparison.results[0], reading});
  return jsonText(document);
}

}  // namespace

Answer compareCall(App& app, const Options& options, std::string_view bytes) {
  CompareState& state = app.compare;
  const std::optional<Figure> figure = figureOfCall(options);
  CompareSettings before = std::exchange(state.settings, compareSettingsOf(app, options));
  try {
    addResultsOfCall(state, options, bytes);
    state.run();
  } catch (const InputError&) {
    state.settings = std::move(before);
    throw;
  }
  app.workspace.view = ViewId::Compare;
  return [&job = state.job(), figure, request = state.request(),
          reading = state.settings.display.reading]() -> std::optional<std::string> {
    const bool isReplaced = job.comparison().request != request;
    if (job.isRunning() && !isReplaced) return std::nullopt;
    if (!job.failure().empty()) throw std::runtime_error(job.failure());
    if (isReplaced || !job.isComplete()) {
      throw InputError("The comparison was cancelled, or replaced by one with other settings.");
    }
    return answerOfStudy(job.comparison(), reading, figure);
  };
}

}  // namespace toplab
