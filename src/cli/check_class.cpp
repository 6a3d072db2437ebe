#include "cli/check_class.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>
#include <ostream>

#include "cli/input_files.hpp"
#include "io/document/document.hpp"
#include "jobs/exercise/mark_reports.hpp"
#include "jobs/run_method.hpp"
#include "jobs/tasks/thread_executor.hpp"
#include "model/error.hpp"

namespace toplab {
namespace {

Marking markingOfFiles(const Delivery& first, const Delivery& others) {
  Marking marking;
  if (!first.copies.empty()) {
    marking = first.copies.front();
  } else if (!first.exercises.empty()) {
    marking.exercise = first.exercises.front();
  }
  marking.add(first.received);
  marking.add(others.received);
  if (!marking.exercise) {
    throw InputError(fmt::format(
        "These are hand-ins for \"{}\". Name its link or the teacher's copy first, as FILE.",
        marking.name()));
  }
  const auto addFromCopies = [&](const Delivery& delivery) {
    for (const Marking& copy : delivery.copies) {
      marking.add(copy.received);
      if (copy.key() == marking.key() && copy.exercise) continue;
      throw InputError(fmt::format("\"{}\" and \"{}\" are two exercises. Mark one at a time.",
                                   marking.name(), copy.name()));
    }
  };
  addFromCopies(first);
  addFromCopies(others);
  for (const Exercise& exercise : first.exercises) {
    if (!first.copies.empty() || exercise.key() == marking.key()) continue;
    throw InputError("FILE holds links to several exercises. Name one link as FILE.");
  }
  return marking;
}

void applyClassFlags(const ClassFlags& flags, const InstanceFlags& instanceFlags, Marking& marking,
                     Console& console) {
  if (!marking.exercise->asksForRule() && (!flags.unseen.empty() || flags.seed || flags.runs))
    throw InputError("--unseen, --seed and --runs are for rules, but this exercise is to draw.");
  if (flags.unseen.empty() && instanceFlags.changesInstance())
    throw InputError("The exercise fixes its instances. Leave out the flags that change them.");
  for (const std::string& path : flags.unseen) {
    for (const Reading& reading : instanceFlags.readAll(path, console))
      marking.unseen.push_back(reading.instance);
  }
  marking.seed = flags.seed.value_or(marking.seed);
  requireSeed(marking.seed);
  marking.runs = flags.runs.value_or(marking.runs);
  if (marking.runs < 1 || marking.runs > kMostMarkingRuns)
    throw InputError(fmt::format("--runs must be from 1 to {}.", kMostMarkingRuns));
}

ExitCode exitCodeOfMarks(const std::vector<Mark>& marks) {
  ExitCode code = kExitSuccess;
  for (const Mark& mark : marks) {
    if (mark.status >= MarkStatus::OtherExercise) return kExitBadInput;
    if (mark.status == MarkStatus::PartlyValid || mark.status == MarkStatus::NotValid)
      code = kExitViolation;
  }
  return code;
}

}  // namespace

void ClassFlags::addTo(Command& command) {
  command.arguments.insert(
      command.arguments.end(),
      {{"--unseen", &unseen, "For an exercise: run the rules on these instances too"},
       {"--seed", &seed, "For an exercise: the seed of the rules' runs (1, or the teacher's)"},
       {"--runs", &runs, "For an exercise: the runs of each rule (51, or the teacher's)"},
       {"--diversity", &diversity, "For an exercise: measure how the answers differ"},
       {"--measure", &measure, "By difference, normalised, edges or jaccard"}});
}

bool ClassFlags::isAnyGiven() const {
  return !unseen.empty() || seed || runs || diversity || !measure.empty();
}

ExitCode checkClass(const Delivery& first, const Delivery& others, const ClassFlags& flags,
                    const InstanceFlags& instanceFlags, bool asCsv, Console& console) {
  Marking marking = markingOfFiles(first, others);
  if (marking.received.empty())
    throw InputError("Name the hand-ins after the exercise: files, folders, zips or links.");
  for (const std::string& name : others.bareExercises)
    printWarnings(name, {"It holds an exercise, and no hand-in."}, console);
  applyClassFlags(flags, instanceFlags, marking, console);
  std::optional<Measure> measure;
  if (flags.diversity) measure = Measure::Difference;
  if (!flags.measure.empty()) measure = parseMeasure(flags.measure);
  if (measure && asCsv && !instanceFlags.json)
    throw InputError("The CSV has no room for the diversity matrix. Use --json, or plain text.");

  ThreadExecutor executor;
  RuleScorer scorer(executor);
  scorer.follow(runsToMark(marking));
  executor.wait();
  if (!scorer.isComplete()) throw std::runtime_error(scorer.failure());
  const std::vector<Mark> marks = markClass(marking, scorer);
  if (instanceFlags.json) {
    console.out << jsonText(marksDocument(marking, marks, measure)) << '\n';
  } else if (asCsv) {
    console.out << marksCsv(marking, marks);
  } else {
    console.out << marksText(marking, marks);
    if (measure) console.out << classDiversityText(marking, marks, *measure);
  }
  return exitCodeOfMarks(marks);
}

}  // namespace toplab
