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

double workOfStudy(const CompareRequest& study, const CompareDisplay& display) {
  std::vector<Method> methods = study.methods;
  if (display.tab == CompareTab::Sweep) {
    for (const Method& method : sweepMethods(display.sweep, study.methods))
      methods.push_back(method);
  }
  // Each sample is kept and tested against the others, however small its instance is.
  constexpr double kWorkOfKeepingRun = 2'000;
  double work = 0;
  for (const InstancePtr& instance : study.instances) {
    for (const Method& method : methods) {
      work += workOf(*instance, method, study.runs) + kWorkOfKeepingRun * study.runs;
    }
  }
  return work;
}

bool restoreCompare(CompareState& compare, const StoredState& state) {
  compare.settings = state.compare;
  compare.clear();
  if (!state.study) return true;
  const CompareRequest study = state.study->request.value_or(compare.request());
  const bool isQuick = workOfStudy(study, state.compare.display) <= kMostWorkOfLink;
  if (compare.recall(study, state.study->chosenRun)) {
    // A sweep is not kept, and would start by itself.
    CompareTab& tab = compare.settings.display.tab;
    if (!isQuick && tab == CompareTab::Sweep) tab = CompareTab::Summary;
    return true;
  }
  if (isQuick) compare.repeat(study, state.study->chosenRun);
  return isQuick;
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
  workspace.notices.attempt(
      [&] { explainWait(ViewId::Compare, restoreCompare(lab.compare, state)); });
}

}  // namespace toplab
