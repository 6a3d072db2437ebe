#include "app/share/linked_views.hpp"
#include "app/share/stored_answers.hpp"
#include "model/built_in.hpp"

namespace toplab {
namespace {

// More would make each autosave a long task.
constexpr size_t kMostCapturedStops = 50'000;

void captureInstance(const Workspace& workspace, Extent extent, LinkContent& content) {
  content.original = workspace.original();
  if (!workspace.isChanged()) return;
  content.changed = workspace.instance();
  // The way back to the original is not worth a second set of points in a link.
  const bool isCostly = extent != Extent::AllViews &&
                        content.original->data().points != content.changed->data().points &&
                        !isBuiltInName(content.original->name());
  if (isCostly) content.original = std::exchange(content.changed, nullptr);
}

LinkedRuns captureRuns(const FollowingJob& runner, const PopulationRequest& request,
                       Extent extent) {
  LinkedRuns runs{request.method, request.seed, request.runs};
  const std::vector<Solution>* known = runner.knownSolutions(request);
  if (!known || isPinnedBySeed(request.method)) return runs;
  const size_t stops = known->size() * countVisits(known->front().routes);
  if (request.runs == 1 || (extent != Extent::Essentials && stops <= kMostCapturedStops)) {
    runs.solutions = *known;
  }
  return runs;
}

void captureCompare(const CompareState& compare, StoredState& state) {
  state.compare = compare.settings;
  const CompareRequest& study = compare.job().comparison().request;
  if (compare.job().comparison().results.empty()) return;
  state.study = {isSameStudy(study, compare.request()) ? std::nullopt : std::optional(study),
                 compare.chosenRun()};
}

void captureOptimise(const OptimiseState& optimise, Extent extent, StoredState& state) {
  state.optimise = optimise.settings;
  if (!optimise.outcome() || !optimise.outcome()->best) return;
  state.search = *optimise.outcome();
  state.search.wasStopped |= optimise.isBusy();
  state.content.optimised = state.search.best;
  state.shownMember = optimise.shownMember;
  if (extent != Extent::Essentials) return;
  state.search.history = {state.search.history.back()};
  auto& set = state.search.referenceSet;
  if (set && state.shownMember >= 0 && state.shownMember < std::ssize(set->members)) {
    set->members = {set->members[std::exchange(state.shownMember, 0)]};
  } else {
    set.reset();
  }
}

void captureEdit(const EditState& edit, StoredState& state) {
  state.edit = edit.settings;
  if (!edit.drawing.isEmpty()) state.content.drawn = edit.drawing.solution();
  if (const Solution* resolved = edit.resolved()) state.content.resolved = *resolved;
}

void captureMarking(const Lab& lab, StoredState& state) {
  if (!lab.exercise.isOpen()) return;
  state.exercise.marking = lab.exercise.marking();
  state.exerciseSettings = lab.exercise.settings;
  state.showsExercise = lab.workspace.view == ViewId::Exercise;
}

}  // namespace

StoredState stateForClass(const Exercise& exercise) {
  StoredState state{.content = {.original = exercise.instances.front()},
                    .exercise = {.assigned = exercise}};
  if (exercise.asksForRule()) {
    state.content.build.method = startingRule();
  } else {
    state.content.view = LinkedView::Edit;
    state.edit.mode = EditMode::Routes;
  }
  return state;
}

StoredState captureState(const Lab& lab, Extent extent) {
  const Workspace& workspace = lab.workspace;
  StoredState state{.chrome = workspace.chrome, .lesson = workspace.lesson};
  LinkContent& content = state.content;
  captureInstance(workspace, extent, content);
  content.view = linkedViewOf(workspace.view);
  if (workspace.camera != Camera::showingAll(mapPositions(*workspace.instance()))) {
    state.camera = workspace.camera;
  }
  const auto includes = [&](ViewId view) {
    return extent == Extent::AllViews || view == workspace.view;
  };
  if (includes(ViewId::Build)) {
    state.build = lab.build.settings;
    content.build = captureRuns(lab.build.runner, lab.build.request(), extent);
  }
  if (includes(ViewId::Population)) {
    state.population = lab.population.settings;
    content.population = captureRuns(lab.population.runner, lab.population.request(), extent);
  }
  if (includes(ViewId::Compare)) captureCompare(lab.compare, state);
  if (includes(ViewId::Optimise)) captureOptimise(lab.optimise, extent, state);
  if (includes(ViewId::Edit)) captureEdit(lab.edit, state);
  // The best routes go along even while Optimise shows others, or has not seen them yet.
  const Solution* best = workspace.plan().routes();
  if (extent == Extent::AllViews && best && content.optimised != *best && content.resolved != *best)
    state.unshownBest = *best;
  if (includes(ViewId::Check)) captureCheck(lab.check, extent, state);
  if (includes(ViewId::Exercise)) captureMarking(lab, state);
  if (extent == Extent::AllViews && lab.homework.exercise()) {
    state.exercise.assigned = lab.homework.exercise();
    state.exercise.work = lab.homework.work();
  }
  return state;
}

}  // namespace toplab
