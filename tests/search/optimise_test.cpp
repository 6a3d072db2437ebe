#include "search/optimise.hpp"

#include <catch2/catch_test_macros.hpp>
#include <catch2/generators/catch_generators.hpp>

#include "model/built_in.hpp"
#include "model/generators.hpp"
#include "model/limits.hpp"
#include "search/auto/evolution.hpp"
#include "search/shortcuts.hpp"
#include "support/instances.hpp"
#include "support/search.hpp"

using namespace toplab;

namespace {

Solution optimisedFor(const Instance& instance, int iterations, const Routes& start = {}) {
  const auto result = optimise(instance, start, Random(1), testing::forIterations(iterations));
  return certify(instance, result.routes, "auto");
}

// Points a unit apart on the way from the start to the end, whose distance is the whole budget.
InstanceData pointsOnTheBudget(int count, double offset) {
  InstanceData data{.tmax = count + 1.0, .end = count + 1};
  for (int i = 0; i <= count + 1; ++i)
    data.points.push_back({offset + i, -offset, 0.1 * (1 + i % 7)});
  return data;
}

}  // namespace

TEST_CASE("the annealer alone finds the optimum of awkward instances", "[slow]") {
  int searched = 0;
  for (int seed = 0; seed < 150; ++seed) {
    CAPTURE(seed);
    Random random(seed, 7);
    const InstancePtr instance = testing::awkwardInstance(random, 11);
    const double optimum = testing::optimumOf(*instance).score;
    if (optimum == 0) continue;
    const annealing::Network network(*instance, ShortestWays(*instance).visitable());
    const SearchControl control = testing::forIterations(4000);
    annealing::SearchState state(network, certify(*instance, {}, ""), random, control);
    state.buildFirstSolution();
    annealing::Evolution(state).run();
    CHECK(certify(*instance, state.best().routes, "").score == optimum);
    ++searched;
  }
  CHECK(searched > 75);
}

TEST_CASE("auto says optimal only of an optimum") {
  int proofs = 0;
  for (int seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    Random random(seed, 8);
    const InstancePtr instance = testing::awkwardInstance(random, 15);
    const SearchResult result = optimise(*instance, {}, random, testing::forIterations(64));
    REQUIRE(result.routes.size() == instance->vehicles());
    const double score = certify(*instance, result.routes, "auto").score;
    if (result.isOptimal) CHECK(score == testing::optimumOf(*instance).score);
    proofs += result.isOptimal ? 1 : 0;
  }
  CHECK(proofs > 40);
  CHECK(proofs < 60);
}

TEST_CASE("auto collects points that lie exactly on the budget, and stops with a proof") {
  const Instance instance(pointsOnTheBudget(40, GENERATE(0.0, 1e12)));
  const SearchResult result = optimise(instance, {}, Random(1), testing::forIterations(1'000'000));
  CHECK(countVisits(certify(instance, result.routes, "auto").routes) == 40);
  CHECK(result.isOptimal);
  CHECK(result.iterations < 10'000);
}

TEST_CASE("auto refuses a detour too small for single precision to see") {
  // Between its neighbours, a point 3e-4 off the line adds 9e-8, where 4.1e-8 is tolerated.
  InstanceData data = pointsOnTheBudget(40, 0);
  data.points[30].y = 3e-4;
  const Instance instance(data);
  const SearchResult result = optimise(instance, {}, Random(1), testing::forIterations(3000));
  CHECK(countVisits(certify(instance, result.routes, "auto").routes) == 39);
  CHECK_FALSE(result.isOptimal);
}

TEST_CASE("with everything collected, auto still shortens the route") {
  // A closed tour of a 6 x 6 grid takes 36 unit steps.
  InstanceData data{.vehicles = 3, .tmax = 1e9};
  for (int i = 0; i < 36; ++i) data.points.push_back({1.0 * (i % 6), std::floor(i / 6.0), 1});
  CHECK(optimisedFor(Instance(data), 100'000).totalLength() == 36);
}

TEST_CASE("auto reaches best-known scores", "[slow]") {
  CHECK(optimisedFor(*builtInInstance("p5.2.r"), 20'000).score == 1260);
  CHECK(optimisedFor(*builtInInstance("p6.3.m"), 20'000).score == 1080);
}

TEST_CASE("auto reports ever better valid routes, ending with its result") {
  const InstancePtr instance = builtInInstance("p5.3.r");
  Solution last = certify(*instance, {}, "");
  SearchControl control = testing::forIterations(2000);
  control.onImprovement = [&](const Routes& routes) {
    const Solution next = certify(*instance, routes, "");
    CHECK(next.betterThan(last));
    last = next;
  };
  const SearchResult result = optimise(*instance, {}, Random(3), control);
  CHECK(result.routes == last.routes);
  CHECK(result.iterations >= 2000);
  CHECK(result.iterations < 2000 + annealing::Annealer::kStepsInRound);
  CHECK(optimise(*instance, {}, Random(3), testing::forIterations(2000)).routes == result.routes);
}

TEST_CASE("auto goes on from a start, and never ends below it") {
  const Instance instance(randomInstance({.points = 200}));
  const Solution start = optimisedFor(instance, 3000);
  REQUIRE(start.betterThan(optimisedFor(instance, 1)));
  CHECK_FALSE(start.betterThan(optimisedFor(instance, 1, start.routes)));
  const Solution rough = optimisedFor(instance, 1);
  CHECK(optimisedFor(instance, 1000, rough.routes).score > rough.score);
}

TEST_CASE("auto fills every route of the largest instances", "[slow]") {
  const int vehicles = GENERATE(1, kMaxVehicles);
  const Instance instance(
      randomInstance({.points = kMaxPoints, .vehicles = vehicles, .tmax = 150}));
  const Solution solution = optimisedFor(instance, 8000);
  CHECK(solution.totalLength() > 0.9 * 150 * vehicles);
  CHECK(countVisits(solution.routes) > 20 * vehicles);
}
