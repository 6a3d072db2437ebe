#include <catch2/catch_test_macros.hpp>
#include <nlohmann/json.hpp>

#include "jobs/solve/score_curve.hpp"
#include "jobs/solve/solve_document.hpp"
#include "jobs/tasks/thread_executor.hpp"
#include "model/built_in.hpp"
#include "model/validator.hpp"
#include "support/instances.hpp"

namespace toplab {
namespace {

SolveOutcome exactOutcome(const InstancePtr& instance, std::uint64_t iterations, int workers = 1) {
  ThreadExecutor executor(2);
  SolveJob job(executor);
  job.start({instance, {Heuristic::Exact}, {}, iterations, 1, workers});
  executor.wait();
  REQUIRE(job.failure().empty());
  return job.outcome();
}

TEST_CASE("exact gives a bound where it has no time for a proof") {
  const SolveOutcome outcome = exactOutcome(builtInInstance("p5.3.r"), 300);
  const Json document = solveDocument(outcome);
  CHECK(document["optimal"] == false);
  CHECK(document["upper_bound"] > 1125);
  CHECK(document["solutions"][0]["method"] == "exact");
  CHECK(outcome.best->valid());
  CHECK(scoreCurve(outcome, {}).lines.at(1).points.back().y == document["upper_bound"]);
}

TEST_CASE("exact by iterations repeats, with several workers too", "[slow]") {
  const InstancePtr instance = testing::scatteredInstance(70, Metric::Euclidean);
  const SolveOutcome one = exactOutcome(instance, 8'000, 3),
                     other = exactOutcome(instance, 8'000, 3);
  CHECK(one.best == other.best);
  CHECK(one.upperBound() == other.upperBound());
  CHECK(one.iterations == other.iterations);
}

TEST_CASE("exact ends as soon as it has a proof", "[slow]") {
  ThreadExecutor executor(2);
  SolveJob job(executor);
  const InstancePtr instance = testing::scatteredInstance(30, Metric::Euclidean);
  job.start({instance, {Heuristic::Automatic}, {}, 50});
  executor.wait();
  job.resume({instance, {Heuristic::Exact}, kMaxSolveSeconds});
  executor.wait();
  CHECK(job.outcome().isOptimal);
  CHECK_FALSE(job.outcome().wasStopped);
  CHECK(job.outcome().upperBound() == job.outcome().best->score);
}

TEST_CASE("other searches state no bound, unless they prove the optimum") {
  ThreadExecutor executor(1);
  SolveJob job(executor);
  job.start({builtInInstance("p5.3.r"), {Heuristic::Automatic}, {}, 10});
  executor.wait();
  CHECK(solveDocument(job.outcome())["upper_bound"].is_null());
  CHECK(solveDocument(exactOutcome(builtInInstance("teach-12"), 1))["upper_bound"] == 94);
}

TEST_CASE("a stored bound that valid routes beat is dropped") {
  ThreadExecutor executor(1);
  SolveJob job(executor);
  const InstancePtr instance = builtInInstance("p5.3.r");
  job.restore({.request = {instance}, .best = evaluate(*instance, {}, ""), .bounds = {{0, 7}}});
  job.resume({instance, {Heuristic::Automatic}, {}, 10});
  executor.wait();
  CHECK_FALSE(job.outcome().upperBound());
  CHECK_FALSE(job.outcome().isOptimal);
}

TEST_CASE("the distance from the optimum is rounded up") {
  const auto textOf = [](double score, double bound) {
    return boundText({.best = Solution{.score = score}, .bounds = {{0, bound}}});
  };
  CHECK(textOf(992, 1000) == "At most 0.8% below the optimum: no solution scores more than 1000.");
  CHECK(textOf(991.9, 1000).starts_with("At most 0.9% "));
  CHECK(textOf(99'999, 100'000).starts_with("At most 0.01% "));
  CHECK(textOf(1, 1.2341) == "At most 19% below the optimum: no solution scores more than 1.24.");
}

}  // namespace
}  // namespace toplab
