#include <nlohmann/json.hpp>

#include "app/api/call.hpp"
#include "io/document/document.hpp"
#include "jobs/run_method.hpp"
#include "jobs/solve/solve_document.hpp"
#include "model/error.hpp"

namespace toplab {

Answer solveCall(App& app, const Options& options, std::string_view /*bytes*/) {
  options.allowOnly({"method", "seconds", "iterations", "seed", "workers"});
  SolveRequest request{
      .instance = app.workspace.instance(),
      .method = parseMethod(options.text("method").value_or("auto")),
      .seconds = options.number("seconds"),
      .iterations = options.wholeNumber("iterations", 1, kMaxSeed),
      .seed = options.seed(),
      .workers = static_cast<int>(options.wholeNumber("workers", 0, kMaxWorkers).value_or(0))};
  takeEffortFromMethod(request);
  OptimiseState& state = app.optimise;
  if (request.method.heuristic == Heuristic::LocalSearch) {
    if (const Solution* shown = app.shownState().shownSolution()) request.start = *shown;
  }
  state.start(request);
  if (!request.start) {
    state.settings = {request.method,
                      request.iterations.has_value(),
                      request.seconds.value_or(kDefaultSolveSeconds),
                      request.iterations.value_or(state.settings.iterations),
                      request.seed,
                      request.workers};
  }
  return [&state, search = state.searches()]() -> std::optional<std::string> {
    if (state.searches() != search || !state.job().outcome().request.instance) {
      throw InputError("The search was replaced by another, or its instance was changed.");
    }
    if (state.isBusy()) return std::nullopt;
    if (!state.job().failure().empty()) throw std::runtime_error(state.job().failure());
    return jsonText(solveDocument(state.job().outcome()));
  };
}

}  // namespace toplab
