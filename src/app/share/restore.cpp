#include "app/compare/study_work.hpp"
#include "app/share/linked_views.hpp"
#include "app/share/stored_answers.hpp"

namespace toplab {
namespace {

/// A camera far beyond what the map allows would show nothing, or overflow when it is drawn.
bool isUsableCamera(const Camera& camera, const Camera& whole) {
  constexpr double kMostFactor = 1e6;
  const auto isNear = [&](double size, double wholeSize, double offset) {
    return size >= wholeSize / kMostFactor && size <= wholeSize * kMostFactor &&
           std::abs(offset) <= wholeSize * kMostFactor;
  };
  return isNear(camera.width, whole.width, camera.centre.x - whole.centre.x) &&
         isNear(camera.height, whole.height, camera.centre.y - whole.centre.y);
}

void restoreWorkspace(Workspace& workspace, const StoredState& state) {
  const LinkContent& content = state.content;
  workspace.restore(content.original, content.instance(),
                    content.drawn ? content.drawn->routes : Routes());
  const Camera whole = Camera::showingAll(mapPositions(*content.instance()));
  workspace.camera = state.camera && isUsableCamera(*state.camera, whole) ? *state.camera : whole;
  workspace.view = kLinkedViews.at(static_cast<size_t>(content.view));
  workspace.chrome = state.chrome;
  workspace.lesson = state.lesson;
}

/// False when the runs wait for the user.
bool restoreRuns(FollowingJob& runner, const PopulationRequest& request,
                 std::vector<Solution> solutions) {
  const double work = solutions.empty()
                          ? workOf(*request.instance, request.method, request.runs)
                          : 1.0 * request.runs * request.runs * request.instance->size();
  runner.restore(request, std::move(solutions), work <= kMostWorkOfLink);
  return work <= kMostWorkOfLink;
}

bool restoreBuild(BuildState& build, StoredState& state) {
  LinkedRuns& runs = state.content.build;
  build.stopWatching();
  build.settings = state.build;
  build.settings.method = runs.method;
  build.settings.seed = runs.seed;
  return restoreRuns(build.runner, build.request(), std::move(runs.solutions));
}

bool restorePopulation(PopulationState& population, StoredState& state) {
  LinkedRuns& runs = state.content.population;
  population.settings = state.population;
  population.settings.method = runs.method;
  population.settings.seed = runs.seed;
  population.settings.runs = runs.runs;
  return restoreRuns(population.runner, population.request(), std::move(runs.solutions));
}

bool restoreCompare(CompareState& compare, const StoredState& state) {
  compare.settings = state.compare;
  compare.clear();
  if (!state.study) return true;
  const CompareRequest study = state.study->request.value_or(compare.request());
  return restoreStudy(compare, study, state.study->chosenRun);
}

void restorePlan(Lab& lab, StoredState& state) {
  Workspace& workspace = lab.workspace;
  lab.optimise.settings = state.optimise;
  lab.optimise.restore(std::move(state.search), state.shownMember);
  const auto offer = [&](const Solution& routes, bool isSearched) {
    const Solution* held = workspace.plan().routes();
    if (!held || routes.routes != held->routes)
      workspace.offer(outcomeOfRoutes(workspace.instance(), routes, isSearched));
  };
  // What is opened starts no search by itself.
  const bool wouldSearch = workspace.view == ViewId::Optimise;
  if (const auto& best = state.unshownBest)
    offer(*best, wouldSearch || best->method != kRepairedMethod);
  if (!state.content.resolved) return;
  offer(*state.content.resolved, true);
  workspace.settlePlan();
}

void restoreEdit(EditState& edit, const StoredState& state) {
  edit.settings = state.edit;
  if (state.content.view != LinkedView::Edit) return;
  if (state.content.resolved) {
    if (edit.settings.mode == EditMode::Points && !edit.settings.resolves) edit.solveOnce();
    return;
  }
  // Either would start the optimiser.
  (edit.settings.mode == EditMode::Points ? edit.settings.resolves : edit.settings.showsRivals) =
      false;
}

}  // namespace

void restoreState(Lab& lab, StoredState state) {
  if (state.content.view == LinkedView::Check && state.content.answers.empty()) {
    state.content.view = LinkedView::Build;
  }
  Workspace& workspace = lab.workspace;
  restoreWorkspace(workspace, state);
  const auto explainWait = [&](ViewId view, bool hasStarted) {
    if (hasStarted || view != workspace.view) return;
    workspace.notices.inform(
        "The settings are restored. These runs take a while, so they wait for you to start them.");
  };
  explainWait(ViewId::Build, restoreBuild(lab.build, state));
  explainWait(ViewId::Population, restorePopulation(lab.population, state));
  restorePlan(lab, state);
  restoreEdit(lab.edit, state);
  restoreCheck(lab.check, state);
  lab.homework.restore(std::move(state.exercise.assigned), std::move(state.exercise.work));
  lab.exercise.restore(std::move(state.exercise.marking));
  lab.exercise.settings = state.exerciseSettings;
  if (state.showsExercise && lab.exercise.isOpen()) workspace.view = ViewId::Exercise;
  workspace.notices.attempt(
      [&] { explainWait(ViewId::Compare, restoreCompare(lab.compare, state)); });
}

}  // namespace toplab
