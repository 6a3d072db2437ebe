#include "jobs/solve/solve_job.hpp"

#include <catch2/catch_test_macros.hpp>
#include <catch2/generators/catch_generators.hpp>

#include "jobs/run_method.hpp"
#include "jobs/tasks/thread_executor.hpp"
#include "model/built_in.hpp"
#include "model/error.hpp"
#include "model/validator.hpp"
#include "support/solving.hpp"

using namespace toplab;
using testing::solvedOnThreads;

TEST_CASE("a search by iterations depends on its workers' streams, and not on the threads") {
  SolveRequest request{builtInInstance("p5.3.r"), parseMethod(GENERATE("auto", "scatter"))};
  request.iterations = 8;
  int gains = 0;
  for (request.seed = 1; request.seed <= 6; ++request.seed) {
    request.workers = 0;
    const SolveOutcome alone = solvedOnThreads(request, 2);
    CHECK(alone.request.workers == 1);
    request.workers = 3;
    const SolveOutcome team = solvedOnThreads(request, 3);
    CHECK(team.best == solvedOnThreads(request, 1).best);
    CHECK(team.iterations == 3 * alone.iterations);
    // The first worker repeats the single search, and wins ties.
    if (team.best->betterThan(*alone.best)) {
      ++gains;
    } else {
      CHECK(team.best == alone.best);
    }
  }
  CHECK(gains > 0);
}

TEST_CASE("Stop keeps the best that was posted, and Continue goes on from it") {
  ThreadExecutor executor(2);
  SolveJob job(executor);
  SolveRequest request{builtInInstance("p5.3.r"), parseMethod(GENERATE("auto", "scatter")), 3600};
  job.start(request);
  const SolveOutcome& outcome = job.outcome();
  while (outcome.history.size() < 2 && outcome.seconds < 0.2) executor.deliverNext();
  CHECK(outcome.request.workers == 2);
  job.stop();
  CHECK_FALSE(job.isRunning());
  CHECK(outcome.wasStopped);
  const SolveOutcome stopped = outcome;
  REQUIRE(stopped.best);
  CHECK(stopped.best->score == stopped.history.back().score);

  request.seconds.reset();
  request.iterations = 1;
  job.resume(request);
  executor.wait();
  CHECK_FALSE(outcome.wasStopped);
  CHECK_FALSE(stopped.best->betterThan(*outcome.best));
  CHECK(outcome.seconds > stopped.seconds);
  CHECK(outcome.iterations > stopped.iterations);
  CHECK(outcome.firstSolutionSeconds == stopped.firstSolutionSeconds);
  for (size_t index = 1; index < outcome.history.size(); ++index) {
    CHECK(outcome.history[index].score > outcome.history[index - 1].score);
    CHECK(outcome.history[index].seconds >= outcome.history[index - 1].seconds);
  }
}

TEST_CASE("a proof ends the search of every worker") {
  InstanceData data = builtInInstance("p5.3.r")->data();
  data.tmax = 1000;
  const InstancePtr instance = makeInstance(data);
  const SolveOutcome outcome = solvedOnThreads({instance, {Heuristic::Automatic}, 3600}, 2);
  CHECK(outcome.isOptimal);
  CHECK(outcome.best->score == instance->reachableScore());
}

TEST_CASE("every solver repairs a start that is over the budget") {
  SolveRequest request{builtInInstance("teach-12"),
                       parseMethod(GENERATE("auto", "scatter", "exact", "improve"))};
  request.iterations = 5;
  request.start = evaluate(*request.instance, {request.instance->reachable()}, "mine");
  REQUIRE_FALSE(request.start->valid());
  const SolveOutcome outcome = solvedOnThreads(request, 1);
  CHECK(outcome.best->valid());
  CHECK(outcome.best->score > 0);
}

TEST_CASE("a refused request leaves the last outcome as it was") {
  ThreadExecutor executor(1);
  SolveJob job(executor);
  const InstancePtr instance = builtInInstance("p5.3.r");
  job.start({instance, {Heuristic::Automatic}, {}, 10});
  executor.wait();
  const std::optional<Solution> best = job.outcome().best;
  CHECK_THROWS_AS(job.start({instance, {Heuristic::Exact}, 0}), InputError);
  CHECK_THROWS_AS(job.resume({instance, {Heuristic::Automatic}, -1}), InputError);
  CHECK_THROWS_AS(job.start({instance, {Heuristic::Automatic}, {}, {}, kMaxSeed + 1}), InputError);
  CHECK(job.outcome().best == best);
}
