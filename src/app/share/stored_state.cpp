#include "app/share/stored_state.hpp"

#include <climits>

#include "app/compare/kept_study.hpp"
#include "app/compare/stored_compare.hpp"
#include "app/workspace/stored_search.hpp"
#include "model/limits.hpp"

// Each struct is taken apart by a structured binding, so that a new member cannot be forgotten: the
// build fails here until it is named. Give it the next free tag, and never change an old one.
namespace toplab {
namespace {

void describeCamera(Fields& fields, Camera& camera) {
  auto& [centre, width, height] = camera;
  std::vector<double> values{centre.x, centre.y, width, height};
  fields.numbers(1, values);
  if (values.size() != 4) rejectDamagedLink();
  camera = {{values[0], values[1]}, values[2], values[3]};
}

void describeSettings(Fields& fields, BuildSettings& settings) {
  auto& [method, seed, step, isRace, searchStep] = settings;
  fields.whole(1, step, -1, -1, INT_MAX - 1);
  fields.flag(2, isRace);
  fields.whole(3, searchStep, 0, 0, INT_MAX - 1);
}

void describeSettings(Fields& fields, PopulationSettings& settings) {
  auto& [method, seed, runs, measure, ordering, picture, selected, pointCountStep] = settings;
  describeMeasure(fields, 1, measure);
  fields.choice(2, ordering, {Ordering::Run, Ordering::Score, Ordering::Similarity});
  fields.choice(3, picture,
                {PopulationPicture::All, PopulationPicture::Matrix, PopulationPicture::Map,
                 PopulationPicture::Chart});
  fields.whole(4, selected.first, -1, -1, kMaxPopulation);
  fields.whole(5, selected.second, -1, -1, kMaxPopulation);
  fields.whole(6, pointCountStep, -1, -1, INT_MAX - 1);
}

void describeStudy(Fields& fields, StoredStudy& study, InstanceCodec& codec) {
  fields.optional(1, study.request, [&](Fields& f, CompareRequest& request) {
    describeRunsOfStudy(f, request, codec);
  });
  fields.optional(2, study.chosenRun, [](Fields& f, RunRef& chosen) {
    f.whole(1, chosen.method, 0, 0, kMaxComparedMethods);
    f.whole(2, chosen.run, 0, 0, kMaxPopulation);
  });
}

void describeSettings(Fields& fields, OptimiseSettings& settings) {
  auto& [method, countsIterations, seconds, iterations, seed, workers] = settings;
  describeSolveMethod(fields, method);
  fields.flag(3, countsIterations);
  fields.number(4, seconds, 2, 0, kMaxSolveSeconds);
  fields.whole(5, iterations, 100'000, 1, INT64_MAX);
  describeSeed(fields, 6, seed);
  fields.whole(7, workers, 0, 0, kMaxWorkers);
}

void describeSettings(Fields& fields, EditSettings& settings) {
  auto& [mode, tool, resolves, showsTable, vehicle, showsRivals, shownRival] = settings;
  fields.choice(1, mode, {EditMode::Points, EditMode::Routes});
  fields.choice(2, tool, {EditTool::Move, EditTool::Add, EditTool::Select, EditTool::Delete});
  fields.flag(3, resolves, true);
  fields.flag(4, showsTable);
  fields.whole(5, vehicle, 0, 0, kMaxVehicles);
  fields.flag(6, showsRivals);
  fields.whole(7, shownRival, -1, -1, 100);
}

void describeSettings(Fields& fields, ExerciseSettings& settings) {
  auto& [step, instance, measure] = settings;
  fields.choice(1, step, {ExerciseStep::Set, ExerciseStep::Mark});
  fields.whole(2, instance, 0, 0, 2 * kMostExerciseInstances);
  describeMeasure(fields, 3, measure);
}

void describeState(Fields& fields, StoredState& state, InstanceCodec& codec) {
  describeContent(fields, state.content, codec);
  fields.optional(16, state.camera, describeCamera);
  fields.choice(17, state.chrome, {Chrome::Full, Chrome::Presentation});
  fields.whole(18, state.lesson, 0, 0, 1'000);
  fields.record(19, [&](Fields& f) { describeSettings(f, state.build); });
  fields.record(20, [&](Fields& f) { describeSettings(f, state.population); });
  fields.record(21, [&](Fields& f) { describeCompareSettings(f, state.compare, codec); });
  fields.optional(22, state.study, [&](Fields& f, StoredStudy& s) { describeStudy(f, s, codec); });
  fields.record(23, [&](Fields& f) { describeSettings(f, state.optimise); });
  if (state.content.optimised) {
    state.search.request.instance = state.content.instance();
    state.search.best = state.content.optimised;
    fields.record(24, [&](Fields& f) { describeSearch(f, state.search, codec); });
  }
  fields.whole(25, state.shownMember, -1, -1, ReferenceSet::kCapacity);
  fields.record(26, [&](Fields& f) { describeSettings(f, state.edit); });
  fields.whole(27, state.chosenAnswer, 0, 0, INT_MAX);
  fields.optional(28, state.unshownBest, [&](Fields& f, Solution& best) {
    describeSolverResult(f, best, *state.content.instance(), codec);
  });
  describeExerciseParts(fields, state.exercise, codec);
  fields.record(36, [&](Fields& f) { describeSettings(f, state.exerciseSettings); });
  fields.flag(37, state.showsExercise);
}

}  // namespace

std::string encodeState(StoredState state, InstanceCodec& codec) {
  return Fields::write([&](Fields& fields) { describeState(fields, state, codec); });
}

StoredState decodeState(std::string_view record) {
  StoredState state;
  InstanceCodec codec;
  Fields::read(record, [&](Fields& fields) { describeState(fields, state, codec); });
  return state;
}

}  // namespace toplab
