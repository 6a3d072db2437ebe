#include "ui/optimise/solver_controls.hpp"

#include "jobs/run_method.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/fields.hpp"
#include "ui/widgets/method_editor.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr std::array kOfferedSearches{"auto", "scatter", "exact"};

void solverList(Method& chosen) {
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, 0);
  for (const char* id : kOfferedSearches) {
    const Method search = parseMethod(id);
    const bool isChosen = &infoOf(search) == &infoOf(chosen);
    if (radioRow(infoOf(search).name, isChosen) && !isChosen) chosen = search;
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

void solverSegments(Method& chosen) {
  const auto isChosen = [&](std::string_view id) { return id == infoOf(chosen).id; };
  auto index =
      static_cast<int>(std::ranges::find_if(kOfferedSearches, isChosen) - kOfferedSearches.begin());
  if (segmented({"Automatic", "Scatter", "Exact"}, index))
    chosen = parseMethod(kOfferedSearches.at(index));
}

void drawSolverControls(const Workspace& workspace, OptimiseSettings& settings) {
  heading("Method");
  solverList(settings.method);
  if (!SolveRequest{workspace.instance(), settings.method}.isAnytime()) return;
  if (settings.method.scatter) {
    heuristicDropdown(settings.method);
    ownParameter(settings.method);
  }
  effortControls(settings, workspace.host.executor().width());
}

}  // namespace toplab::ui
