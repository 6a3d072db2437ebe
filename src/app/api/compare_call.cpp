#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "app/api/call.hpp"
#include "io/document/document.hpp"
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
  options.allowOnly({"methods", "runs", "seed", "test", "measure", "instances"});
  CompareSettings settings{
      .runs = static_cast<int>(options.wholeNumber("runs", 1, kMaxPopulation).value_or(kPaperRuns)),
      .seed = options.seed(),
      .display = app.compare.settings.display};
  settings.display.reading = {parseWilcoxon(options.text("test").value_or("rank-sum")),
                              parseMeasure(options.text("measure").value_or("difference"))};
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

}  // namespace

Answer compareCall(App& app, const Options& options, std::string_view /*bytes*/) {
  CompareState& state = app.compare;
  CompareSettings before = std::exchange(state.settings, compareSettingsOf(app, options));
  try {
    state.run();
  } catch (const InputError&) {
    state.settings = std::move(before);
    throw;
  }
  app.workspace.view = ViewId::Compare;
  return [&job = state.job(), request = state.request(),
          reading = state.settings.display.reading]() -> std::optional<std::string> {
    const bool isReplaced = job.comparison().request != request;
    if (job.isRunning() && !isReplaced) return std::nullopt;
    if (!job.failure().empty()) throw std::runtime_error(job.failure());
    if (isReplaced || !job.isComplete()) {
      throw InputError("The comparison was cancelled, or replaced by one with other settings.");
    }
    return jsonText(compareDocument(job.comparison(), reading));
  };
}

}  // namespace toplab
