#include <nlohmann/json.hpp>

#include "app/api/call.hpp"
#include "io/document/document.hpp"
#include "jobs/population/population_document.hpp"
#include "model/error.hpp"
#include "model/limits.hpp"

namespace toplab {
namespace {

Answer populationWhenDone(const ViewState& state, FollowingJob& runner, PopulationRequest request,
                          bool withMatrix) {
  runner.restart();
  return
      [&state, &runner, request = std::move(request), withMatrix]() -> std::optional<std::string> {
        // A rule's trial against the heuristics takes many times as long, and is not waited for.
        if (request.method.isRule() ? runner.job().isRunning() : state.isBusy())
          return std::nullopt;
        if (!runner.job().failure().empty()) throw std::runtime_error(runner.job().failure());
        if (!runner.result() || runner.result()->request != request) {
          throw InputError("The run was cancelled, or replaced by one with other settings.");
        }
        const Population& result = *runner.result();
        return jsonText(withMatrix ? populationDocument(result)
                                   : populationDocument({result.request, result.solutions}));
      };
}

}  // namespace

Answer constructCall(App& app, const Options& options, std::string_view /*bytes*/) {
  options.allowOnly({"method", "runs", "seed", "diversity", "measure"});
  const Method method = parseMethod(options.text("method").value_or("h2"));
  requireRunnable(*app.workspace.instance(), method);
  const std::uint64_t seed = options.seed();
  const int runs = static_cast<int>(options.wholeNumber("runs", 1, kMaxPopulation).value_or(1));
  const Measure measure = parseMeasure(options.text("measure").value_or("difference"));
  const bool withMatrix = options.flag("diversity").value_or(false) || options.find("measure");

  if (runs == 1 && !withMatrix) {
    app.workspace.view = ViewId::Build;
    app.build.settings = {method, seed};
    return populationWhenDone(app.build, app.build.runner, app.build.request(), false);
  }
  app.workspace.view = ViewId::Population;
  PopulationState& state = app.population;
  state.settings = {method, seed, runs, measure, state.settings.ordering, state.settings.picture};
  return populationWhenDone(state, state.runner, state.request(), withMatrix);
}

}  // namespace toplab
