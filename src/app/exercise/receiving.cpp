// How hand-ins find their exercise, and how the shelf keeps both.
#include <fmt/core.h>

#include <algorithm>

#include "app/exercise/exercise_state.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

bool answersExercise(const Received& received, std::uint64_t key) {
  return received.handIn && received.handIn->exerciseKey == key;
}

std::string arrivalText(size_t arrived, size_t added) {
  if (added == arrived) return "";
  if (arrived == 1) return "That hand-in is here already.";
  return fmt::format("Here already, and counted once: {} of these {}.", arrived - added, arrived);
}

}  // namespace

// Another tab may have taken in hand-ins, as each link that is clicked in a mail does.
void ExerciseState::joinShelf() {
  const std::uint64_t key = marking_.key();
  const bool isFirstTime = std::exchange(joinedKey_, key) != key;
  std::optional<Marking> kept = key == 0 ? std::nullopt : shelf.marking(key);
  if (!kept) return;
  if (!marking_.exercise) marking_.exercise = kept->exercise;
  const bool isAsUsual = marking_.unseen.empty() && marking_.seed == kUsualMarkingSeed &&
                         marking_.runs == kUsualMarkingRuns;
  if (isFirstTime && isAsUsual) {
    marking_.unseen = kept->unseen;
    marking_.seed = kept->seed;
    marking_.runs = kept->runs;
  }
  size_t added = 0;
  workspace_.notices.attempt([&] { added = marking_.add(kept->received); });
  if (isFirstTime || added > 0) forgetMarks();
}

void ExerciseState::writeToShelf() {
  const bool isDraft = marking_.exercise && marking_.exercise->title.empty() &&
                       marking_.exercise->task.empty() && marking_.received.empty();
  if (marking_.key() == 0 || isDraft) return;
  if (shelf.keep(marking_) || std::exchange(hasWarned_, true)) return;
  workspace_.notices.warn(
      "This browser cannot keep the exercise. Save the teacher's copy to go on with it later.");
}

void ExerciseState::shelve() {
  joinShelf();
  writeToShelf();
}

void ExerciseState::forget(std::uint64_t key) {
  const std::optional<Marking> kept = shelf.marking(key);
  shelf.forget(key);
  if (!kept) return;
  workspace_.notices.offer(fmt::format("This browser has forgotten \"{}\".", kept->name()), "Undo",
                           [this, kept] { shelf.keep(*kept); });
}

void ExerciseState::remove(size_t first, size_t count) {
  const std::uint64_t key = marking_.key();
  const auto from = marking_.received.begin() + static_cast<std::ptrdiff_t>(first);
  const std::vector<Received> removed(from, from + static_cast<std::ptrdiff_t>(count));
  joinShelf();
  std::erase_if(marking_.received, [&](const Received& each) {
    return std::ranges::any_of(removed, [&](const Received& gone) {
      return gone.sealed == each.sealed && gone.source == each.source;
    });
  });
  forgetMarks();
  if (marking_.key() != key) shelf.forget(key);
  writeToShelf();
  workspace_.notices.offer(fmt::format("Removed {}.", counted(std::ssize(removed), "hand-in")),
                           "Undo", [this, removed] {
                             marking_.add(removed);
                             forgetMarks();
                             shelve();
                           });
}

// What the teacher has kept comes before what a student may have quoted.
std::optional<Exercise> ExerciseState::findExercise(std::uint64_t key,
                                                    const Delivery& delivery) const {
  if (const auto kept = shelf.marking(key); kept && kept->exercise) return kept->exercise;
  if (homework_.exercise() && homework_.exercise()->key() == key) return homework_.exercise();
  const auto quoted = std::ranges::find(delivery.exercises, key, &Exercise::key);
  return quoted == delivery.exercises.end() ? std::nullopt : std::optional(*quoted);
}

void ExerciseState::turnTo(Marking next) {
  const std::uint64_t key = next.key(), keyBefore = marking_.key();
  // Hand-ins that waited for it come along, and so does what could not be read beside them.
  const bool wasWaiting = !marking_.exercise && (keyBefore == key || keyBefore == 0);
  const auto comesAlong = [&](const Received& each) {
    return wasWaiting || keyBefore == key || answersExercise(each, key);
  };
  joinShelf();
  std::vector<Received> carried;
  std::ranges::copy_if(marking_.received, std::back_inserter(carried), comesAlong);
  next.add(carried);
  if (keyBefore != key) {
    std::erase_if(marking_.received, comesAlong);
    writeToShelf();
    if (!marking_.received.empty() && marking_.key() != 0) {
      workspace_.notices.offer(fmt::format("This is now \"{}\".", next.name()),
                               "Back to " + marking_.name(),
                               [this, back = marking_.key()] { resume(back); });
    }
  }
  replaceBy(std::move(next));
}

void ExerciseState::turnToExerciseOf(const Delivery& delivery, bool isMarking) {
  const std::uint64_t open = marking_.key();
  const bool suitsOpen = std::ranges::any_of(
      delivery.received, [&](const Received& each) { return answersExercise(each, open); });
  // A copy among the hand-ins must not take the place of what the teacher has set up here.
  if (!delivery.copies.empty() && !(suitsOpen && marking_.hasUnseen()))
    return turnTo(delivery.copies.front());
  if (!delivery.hasHandIns()) {
    if (!delivery.exercises.empty()) markExercise(delivery.exercises.front());
    return;
  }
  // Amid a class's hand-ins, one for another exercise is a student's mistake.
  const bool isStray = isMarking && isFixed() && delivery.received.size() == 1;
  if (marking_.exercise && (suitsOpen || isStray)) return;
  const std::uint64_t wanted = suitsOpen ? open : Marking{.received = delivery.received}.key();
  if (std::optional<Exercise> found = findExercise(wanted, delivery)) {
    turnTo({.exercise = std::move(found)});
  } else if (!suitsOpen && !isMarking) {
    shelve();
    replaceBy({});
  }
}

bool ExerciseState::isMarking() const {
  return workspace_.view == ViewId::Exercise && settings.step == ExerciseStep::Mark;
}

void ExerciseState::receive(const Delivery& delivery) {
  if (!delivery.isForTeacher(isMarking())) return;
  turnToExerciseOf(delivery, isMarking());
  show(ExerciseStep::Mark);
  forgetMarks();
  const std::string said = arrivalText(delivery.received.size(), marking_.add(delivery.received));
  for (const Marking& copy : delivery.copies) marking_.add(copy.received);
  if (!said.empty()) workspace_.notices.inform(said);
  if (delivery.hasHandIns() && !delivery.bareExercises.empty()) {
    workspace_.notices.warn(
        fmt::format("An exercise, but no hand-in, is in {}.", spokenList(delivery.bareExercises)));
  }
  shelve();
}

}  // namespace toplab
