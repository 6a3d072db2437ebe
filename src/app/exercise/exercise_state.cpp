#include "app/exercise/exercise_state.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "app/export/file_exports.hpp"
#include "io/document/document.hpp"
#include "io/exercise/exercise_codec.hpp"
#include "io/link/content.hpp"
#include "jobs/exercise/mark_reports.hpp"
#include "model/error.hpp"
#include "model/instance_hash.hpp"
#include "model/text.hpp"

namespace toplab {

void ExerciseState::show(ExerciseStep step) {
  isOpen_ = true;
  settings.step = step;
  workspace_.view = ViewId::Exercise;
}

void ExerciseState::startNew() {
  shelve();
  replaceBy({.exercise = Exercise{.instances = {workspace_.instance()}}});
  show(ExerciseStep::Set);
}

void ExerciseState::startMarking() {
  if (!isOpen_ && homework_.exercise()) markExercise(*homework_.exercise());
  show(ExerciseStep::Mark);
}

void ExerciseState::markExercise(Exercise exercise) {
  if (!marking_.exercise || exercise.key() != marking_.key())
    turnTo({.exercise = std::move(exercise)});
  joinShelf();
  show(ExerciseStep::Mark);
}

void ExerciseState::resume(std::uint64_t key) {
  shelve();
  std::optional<Marking> kept = shelf.marking(key);
  if (!kept) return workspace_.notices.fail("That exercise cannot be read any more.");
  replaceBy(std::move(*kept));
  joinedKey_ = key;
  show(ExerciseStep::Mark);
}

void ExerciseState::close() {
  shelve();
  restore({});
  if (workspace_.view == ViewId::Exercise) workspace_.view = ViewId::Build;
}

void ExerciseState::restore(std::optional<Marking> marking) {
  isOpen_ = marking.has_value();
  replaceBy(std::move(marking).value_or(Marking()));
  joinedKey_ = marking_.key();
  joinShelf();
  if (runsToMark(marking_).work() > kMostWorkOfLink) rules.hold(runsToMark(marking_));
}

void ExerciseState::replaceBy(Marking marking) {
  marking_ = std::move(marking);
  settings.instance = 0;
  joinedKey_ = 0;
  forgetMarks();
}

void ExerciseState::forgetMarks() {
  isStale_ = true;
  marks_.reset();
  matrixJob_.cancel();
  measured_ = {};
  matrix_.reset();
  selected = {};
}

void ExerciseState::revise(const std::function<void(Marking&)>& edit) {
  std::optional<Exercise>& exercise = marking_.exercise;
  const ScoringRequest before = exercise ? runsOfRivals(*exercise) : ScoringRequest();
  edit(marking_);
  if (exercise && runsOfRivals(*exercise) != before && !exercise->rival.empty())
    exercise->toBeat.reset();
  forgetMarks();
  // A title that is being typed passes through those of other exercises.
  if (settings.step == ExerciseStep::Mark) shelve();
}

bool ExerciseState::isFixed() const {
  return std::ranges::any_of(marking_.received, [key = marking_.key()](const Received& each) {
    return each.handIn && each.handIn->exerciseKey == key;
  });
}

std::string ExerciseState::whatIsMissing() const {
  if (!marking_.exercise) return "There is no exercise to share yet.";
  const Exercise& exercise = *marking_.exercise;
  if (plainName(exercise.title).empty()) return "Give the exercise a title first.";
  const std::vector<std::string> labels = instanceLabels(exercise.instances);
  std::map<std::uint64_t, size_t> places;
  for (size_t index = 0; index < labels.size(); ++index) {
    const size_t first =
        places.emplace(problemKey(*exercise.instances[index]), index).first->second;
    if (first == index) continue;
    return fmt::format("{} and {} are the same problem. Change or remove one.", labels[first],
                       labels[index]);
  }
  return "";
}

const Exercise& ExerciseState::giveOut() {
  if (const std::string missing = whatIsMissing(); !missing.empty()) throw InputError(missing);
  shelve();
  return *marking_.exercise;
}

void ExerciseState::saveCopy() {
  giveOut();
  workspace_.host.download(fileStemOf(marking_.name() + " - teacher's copy") + ".txt", "text/plain",
                           teachersCopyText(marking_));
}

void ExerciseState::saveTable() {
  if (!marks_ || !marking_.exercise) return;
  workspace_.host.download(fileStemOf(marking_.name() + " - marks") + ".csv", "text/csv",
                           markedForSpreadsheets(marksCsv(marking_, *marks_)));
}

size_t ExerciseState::shownInstance() const {
  const size_t count = !marking_.exercise                   ? 0
                       : settings.step == ExerciseStep::Set ? marking_.exercise->instances.size()
                                                            : marking_.instances().size();
  return std::cmp_less(settings.instance, count) ? settings.instance : 0;
}

// The picker at the top, and a file that is opened, change the instance that is being set.
void ExerciseState::followPicker(bool isShown) {
  const bool isSetting = isShown && settings.step == ExerciseStep::Set && marking_.exercise;
  const InstancePtr before = std::exchange(picked_, isSetting ? workspace_.instance() : nullptr);
  if (!before || !picked_ || before == picked_ || isFixed()) return;
  revise([&](Marking& marking) { marking.exercise->instances[shownInstance()] = picked_; });
}

void ExerciseState::followMatrix() {
  const auto ranked = std::ranges::count_if(*marks_, [](const Mark& m) { return m.rank > 0; });
  const PopulationRequest request{.instance = marking_.instances()[shownInstance()],
                                  .runs = static_cast<int>(ranked),
                                  .measure = settings.measure};
  if (ranked < 2 || std::exchange(measured_, request) == request) return;
  matrix_.reset();
  matrixJob_.remeasure({request, rankedSolutions(*marks_, shownInstance())},
                       [this](Population measured) {
                         matrix_ = std::make_shared<DiversityMatrix>(std::move(*measured.matrix));
                       });
}

void ExerciseState::update(bool isShown) {
  followPicker(isShown);
  std::optional<Exercise>& exercise = marking_.exercise;
  const bool needsRival = exercise && !exercise->toBeat && settings.step == ExerciseStep::Set;
  rivals.follow(needsRival ? runsOfRivals(*exercise) : ScoringRequest());
  if (needsRival && rivals.isComplete()) {
    adoptBestRival(*exercise, rivals);
    forgetMarks();
  }
  if (std::exchange(isStale_, false)) rules.follow(runsToMark(marking_));
  if (!marks_ && rules.isComplete()) marks_ = markClass(marking_, rules);
  if (isShown && marks_ && exercise && settings.step == ExerciseStep::Mark) followMatrix();
}

bool ExerciseState::isBusy() const {
  return rules.isRunning() || rivals.isRunning() || matrixJob_.isRunning();
}

Json ExerciseState::document() const {
  if (!marking_.exercise || !marks_) return emptyDocument();
  return marksDocument(marking_, *marks_, settings.measure);
}

std::string ExerciseState::summary() const {
  if (!marking_.exercise) {
    return marking_.received.empty() ? "No exercise is open."
                                     : fmt::format("Hand-ins wait for \"{}\".", marking_.name());
  }
  if (marking_.received.empty()) return marking_.name() + ": no hand-ins yet.";
  if (!marks_) return marking_.name() + ": the rules are still to be run.";
  std::string text = marking_.name() + ": " + marksTally(marking_, *marks_);
  if (const Mark& best = marks_->front(); best.rank > 0)
    text += fmt::format(" {} is first, with {}.", best.name, shortNumber(best.total()));
  return text;
}

}  // namespace toplab
