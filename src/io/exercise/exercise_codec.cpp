#include "io/exercise/exercise_codec.hpp"

#include <fmt/core.h>

#include "io/link/content.hpp"
#include "io/link/envelope.hpp"

namespace toplab {
namespace {

constexpr int kAssignedTag = 32, kHandInTag = 33, kMarkingTag = 34, kWorkTag = 35;
constexpr std::int64_t kLastSecondOfHandIn = 253'402'300'799;  // The end of the year 9999.

void describeName(Fields& fields, int tag, std::string& name) {
  fields.text(tag, name);
  if (fields.isReading()) name = plainName(name);
}

void describeExerciseInstances(Fields& fields, int tag, std::vector<InstancePtr>& instances,
                               InstanceCodec& codec) {
  codec.instances(fields, tag, instances);
  if (instances.size() > kMostExerciseInstances) rejectOversizedState();
}

void describeExercise(Fields& fields, Exercise& exercise, InstanceCodec& codec) {
  auto& [title, task, kind, instances, toBeat, rival] = exercise;
  describeName(fields, 1, title);
  fields.text(2, task);
  if (fields.isReading()) task = plainTask(task);
  fields.choice(3, kind, {ExerciseKind::WriteRule, ExerciseKind::DrawRoutes});
  describeExerciseInstances(fields, 4, instances, codec);
  if (instances.empty()) rejectDamagedLink();
  double score = toBeat.value_or(-1);
  fields.number(5, score, -1, 0, HUGE_VAL);
  toBeat = score < 0 ? std::nullopt : std::optional(score);
  describeName(fields, 6, rival);
}

void describeDrawnRoutes(Fields& fields, Routes& routes) {
  std::vector<std::string> blocks(routes.size());
  for (size_t index = 0; index < routes.size(); ++index) {
    for (const int point : routes[index]) putVarint(blocks[index], point);
  }
  fields.blocks(1, blocks, kMaxVehicles);
  if (!fields.isReading()) return;
  int stops = 0;
  for (std::string_view rest : blocks) {
    Route& route = routes.emplace_back();
    while (!rest.empty()) {
      const std::uint64_t point = takeVarint(rest);
      if (point >= kMaxPoints || ++stops > kMaxPoints) rejectDamagedLink();
      route.push_back(static_cast<int>(point));
    }
  }
}

void describeHandIn(Fields& fields, HandIn& handIn) {
  auto& [exerciseKey, exerciseName, name, sender, seconds, routes, rule] = handIn;
  fields.requireVersion(2);
  // What differs between students comes first, unpacked, so that the stump of a cut link is theirs.
  fields.whole(1, sender, 0, 0, UINT32_MAX);
  fields.whole(2, seconds, 0, 0, kLastSecondOfHandIn);
  describeName(fields, 3, name);
  fields.whole(4, exerciseKey, 0, 0, INT64_MAX);
  describeName(fields, 5, exerciseName);
  fields.list(6, routes, kMostExerciseInstances, describeDrawnRoutes);
  fields.optional(7, rule, describeMethod);
}

void describeReceived(Fields& fields, Received& received) {
  fields.text(1, received.source);
  fields.text(2, received.sealed);
  fields.text(3, received.fault);
  if (!fields.isReading() || !received.fault.empty()) return;
  Fields::read(unsealRecord(received.sealed),
               [&](Fields& f) { f.optional(kHandInTag, received.handIn, describeHandIn); });
  if (!received.handIn) rejectDamagedLink();
}

void describeMarking(Fields& fields, Marking& marking, InstanceCodec& codec) {
  auto& [exercise, unseen, seed, runs, received] = marking;
  fields.optional(1, exercise, [&](Fields& f, Exercise& set) { describeExercise(f, set, codec); });
  describeExerciseInstances(fields, 2, unseen, codec);
  describeSeed(fields, 3, seed);
  fields.whole(4, runs, 51, 1, kMostMarkingRuns);
  fields.list(5, received, kMostHandIns, describeReceived);
}

}  // namespace

void describeExerciseParts(Fields& fields, ExerciseParts& parts, InstanceCodec& codec) {
  fields.optional(kAssignedTag, parts.assigned,
                  [&](Fields& f, Exercise& exercise) { describeExercise(f, exercise, codec); });
  fields.optional(kHandInTag, parts.handIn, describeHandIn);
  fields.optional(kMarkingTag, parts.marking,
                  [&](Fields& f, Marking& marking) { describeMarking(f, marking, codec); });
  fields.optional(kWorkTag, parts.work, describeHandIn);
  if (parts.assigned || parts.marking) fields.requireVersion(2);
}

std::string sealExerciseParts(ExerciseParts parts) {
  InstanceCodec codec;
  return sealRecord(Fields::write([&](Fields& f) { describeExerciseParts(f, parts, codec); }),
                    parts.handIn ? Packing::Fastest : Packing::Smallest);
}

ExerciseParts readExerciseParts(std::string_view record) {
  ExerciseParts parts;
  InstanceCodec codec;
  Fields::read(record, [&](Fields& f) { describeExerciseParts(f, parts, codec); });
  return parts;
}

bool isForTeacher(std::string_view record) {
  const auto holds = [&](int tag) {
    std::vector<std::string> blocks;
    Fields::read(record, [&](Fields& fields) { fields.blocks(tag, blocks, 1); });
    return !blocks.empty();
  };
  constexpr int kInstanceOfStateTag = 1;
  return (holds(kHandInTag) || holds(kMarkingTag)) && !holds(kInstanceOfStateTag);
}

std::string handInFileText(const HandIn& handIn, const std::string& link) {
  return fmt::format(
      "TOP Lab hand-in\nExercise: {}\nName: {}\n"
      "To mark it, drop this file on TOP Lab. Only the link below counts.\n\n{}\n",
      handIn.exerciseName, handIn.name, link);
}

std::string teachersCopyText(const Marking& marking) {
  return fmt::format(
      "TOP Lab teacher's copy\nExercise: {}\n"
      "It holds the unseen instances and the hand-ins so far, so keep it from the class.\n"
      "To go on, drop this file on TOP Lab.\n\n#{}\n",
      marking.name(), sealExerciseParts({.marking = marking}));
}

std::string fileStemOf(std::string_view name) {
  std::string stem = plainName(name);
  for (char& letter : stem) {
    if (std::string_view("/\\:*?\"<>|").find(letter) != std::string_view::npos) letter = '_';
  }
  // It would be hidden, and left out of a folder of hand-ins.
  if (stem.starts_with('.')) stem[0] = '_';
  return stem;
}

}  // namespace toplab
