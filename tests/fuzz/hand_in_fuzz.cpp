#include "fuzz/checks.hpp"
#include "io/exercise/delivery.hpp"
#include "io/exercise/exercise_codec.hpp"
#include "io/link/envelope.hpp"
#include "jobs/exercise/mark_reports.hpp"
#include "jobs/tasks/thread_executor.hpp"
#include "model/built_in.hpp"

namespace {

using namespace toplab;

void markAsEitherKind(Marking marking) {
  static ThreadExecutor executor(1);
  static const InstancePtr instance = builtInInstance("teach-12");
  for (const ExerciseKind kind : {ExerciseKind::DrawRoutes, ExerciseKind::WriteRule}) {
    marking.exercise = Exercise{.kind = kind, .instances = {instance}, .toBeat = 100};
    marking.runs = 1;
    for (Received& received : marking.received) {
      if (received.handIn) received.handIn->exerciseKey = marking.key();
    }
    RuleScorer scorer(executor);
    scorer.follow(runsToMark(marking));
    executor.wait();
    fuzz::require(scorer.isComplete(), "no hand-in stops the marking of the others");
    const std::vector<Mark> marks = markClass(marking, scorer);
    fuzz::require(marks.size() == marking.received.size(), "all that was received has a row");
    for (const Mark& mark : marks) {
      const bool isTrue = mark.rank == 0 || mark.solutions[0].valid();
      fuzz::require(isTrue && mark.score <= instance->reachableScore(), "only valid routes score");
    }
    fuzz::require(marksCsv(marking, marks).size() + marksText(marking, marks).size() > 0,
                  "the reports are written");
  }
}

}  // namespace

// The checksum stops nearly every changed link, so the input also serves as a bare record.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
  const std::string input(fuzz::asText(data, size));
  const Delivery delivery = readDelivery({{"mail", input}, {"link", '#' + sealRecord(input)}});
  Marking marking;
  marking.add(delivery.received);
  for (const Marking& copy : delivery.copies) marking.add(copy.received);
  const Delivery again = readDelivery({{"copy", teachersCopyText(marking)}});
  fuzz::require(
      !again.copies.empty() && again.copies.back().received.size() == marking.received.size(),
      "a teacher's copy reads back");
  markAsEitherKind(std::move(marking));
  return 0;
}
