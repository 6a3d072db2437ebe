#include "ui/optimise/solver_controls.hpp"

#include "jobs/run_method.hpp"
#include "search/exact.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/fields.hpp"
#include "ui/widgets/method_editor.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

void solverList(Solver& chosen) {
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, 0);
  for (const Solver solver : {Solver::Auto, Solver::Scatter, Solver::Exact}) {
    if (radioRow(infoOf(solver).name, solver == chosen)) chosen = solver;
  }
  ImGui::Dummy({0, 6});
  ImGui::PopStyleVar();
  caption(infoOf(chosen).summary);
}

void effortControls(OptimiseSettings& settings, int cores) {
  const float half = shareOfLine(2);
  if (settings.countsIterations) {
    numberField("Iterations", settings.iterations, {1, kMaxSeed, 1000});
  } else {
    numberField("Seconds", settings.seconds,
                {0.1, kMaxSolveSeconds, settings.seconds < 1 ? 0.1 : 1});
  }
  if (!disclosure("More options")) return;
  int workers = settings.workers > 0 ? settings.workers : settings.countsIterations ? 1 : cores;
  const double most = settings.countsIterations ? kMaxWorkers : cores;
  if (numberField("Workers", workers, {1, most}, half)) settings.workers = workers;
  ImGui::SameLine();
  seedField(settings.seed, half);
  checkbox("Count iterations, not time", settings.countsIterations);
  hint("The same seed then gives the same routes on any device.");
}

}  // namespace

void drawExactRefusal(const Instance& instance) {
  const std::string refusal = whyTooLargeForExact(instance);
  if (!refusal.empty()) text(refusal, palette().warning, 14);
}

void drawSolverControls(const Workspace& workspace, OptimiseSettings& settings) {
  heading("Method");
  solverList(settings.method.solver);
  if (settings.method.solver == Solver::Exact) return drawExactRefusal(*workspace.instance());
  if (settings.method.solver == Solver::Scatter) {
    heuristicDropdown(settings.method.generator);
    ownParameter(settings.method.generator);
  }
  effortControls(settings, workspace.host.executor().width());
}

}  // namespace toplab::ui
