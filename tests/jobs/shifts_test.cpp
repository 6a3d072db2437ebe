#include <catch2/catch_test_macros.hpp>
#include <catch2/generators/catch_generators.hpp>

#include "jobs/solve/shift_plan.hpp"
#include "model/built_in.hpp"
#include "model/generators.hpp"
#include "support/solving.hpp"

using namespace toplab;
using testing::solvedOnThreads;

namespace {

SolveRequest sharedRequest(InstanceData data, std::uint64_t iterations, int workers) {
  SolveRequest request{
      .instance = makeInstance(std::move(data)), .iterations = iterations, .workers = workers};
  REQUIRE(ShiftPlan::of(request));
  return request;
}

InstanceData largeEnoughToShare() { return randomInstance({.points = 800, .tmax = 200}); }

}  // namespace

TEST_CASE("shifts cover the allowance, and carry the findings within an epoch") {
  const double seconds = GENERATE(1, 10, 200);
  std::optional<ShiftPlan> plan = ShiftPlan::of(
      {.instance = makeInstance(largeEnoughToShare()), .seconds = seconds, .workers = 2});
  REQUIRE(plan);
  double reached = 0;
  int epochs = 0;
  do {
    CHECK(plan->begin() == reached);
    CHECK((reached = plan->end()) > plan->begin());
    const annealing::Shift shift = plan->shiftOf(1).value();
    CHECK(shift.findings.elite.size() == (shift.from == 0 ? 0 : 2));
    epochs += static_cast<int>(shift.from == 0);
    for (const int worker : {0, 1}) plan->hear(worker, {.elite = {{}}, .founders = 1});
  } while (plan->advance());
  CHECK(reached == 1);
  CHECK(epochs == (seconds == 200 ? 3 : 1));
}

TEST_CASE("there are no shifts for one worker, a small instance or a moment's search") {
  const InstancePtr large = makeInstance(largeEnoughToShare());
  CHECK_FALSE(ShiftPlan::of({.instance = large, .seconds = 10, .workers = 1}));
  CHECK_FALSE(ShiftPlan::of({.instance = large, .seconds = 0.1, .workers = 2}));
  CHECK_FALSE(ShiftPlan::of({.instance = builtInInstance("p5.3.r"), .seconds = 10, .workers = 2}));
}

TEST_CASE("a shared search by iterations does not depend on the threads", "[slow]") {
  const SolveRequest request = sharedRequest(largeEnoughToShare(), 200'000, 3);
  const SolveOutcome outcome = solvedOnThreads(request, 3), inTurn = solvedOnThreads(request, 1);
  CHECK(outcome.best == inTurn.best);
  CHECK(outcome.iterations == inTurn.iterations);
  CHECK(outcome.iterations >= 600'000);
  CHECK(outcome.iterations < 603'000);
}

TEST_CASE("required points in conflict do not cut a shared search short", "[slow]") {
  InstanceData data = randomInstance({.points = 1500, .vehicles = 1, .tmax = 200});
  for (size_t i = 1; i + 1 < data.points.size(); i += 10) data.points[i].required = true;
  const SolveOutcome outcome = solvedOnThreads(sharedRequest(data, 250'000, 2), 2);
  CHECK_FALSE(outcome.conflict.empty());
  CHECK(outcome.iterations >= 500'000);
}

TEST_CASE("Stop ends a shared search in any shift, and Continue goes on from its best") {
  ThreadExecutor executor(2);
  SolveJob job(executor);
  SolveRequest request = sharedRequest(largeEnoughToShare(), 200'000, 2);
  job.start(request);
  while (job.progress() < 0.45) executor.deliverNext();
  job.stop();
  CHECK_FALSE(executor.deliverNext());
  const Solution stopped = job.outcome().best.value();

  request.iterations.reset();
  request.seconds = 0.6;
  job.resume(request);
  executor.wait();
  CHECK(job.failure().empty());
  CHECK_FALSE(stopped.betterThan(job.outcome().best.value()));
}
