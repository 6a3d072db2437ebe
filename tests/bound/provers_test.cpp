#include <catch2/catch_test_macros.hpp>

#include "bound/knapsack.hpp"
#include "bound/links/branch_and_cut.hpp"
#include "bound/routes/branch_and_price.hpp"
#include "bound/upper_bound.hpp"
#include "support/instances.hpp"
#include "support/rule_instances.hpp"
#include "support/search.hpp"

namespace toplab::bound {
namespace {

// Whole, in tenths, with no common divisor, tiny, and of very different sizes.
InstancePtr withScoresOfSomeKind(InstanceData data, Random& random) {
  const int kind = random.below(6);
  for (Point& point : data.points) {
    if (kind == 1) point.score = random.below(90) / 10.0;
    if (kind == 2) point.score = 10 * random.unit();
    if (kind == 3) point.score = 1e-7 * random.unit();
    if (kind == 4) point.score = random.below(3) == 0 ? 1e6 + random.below(5) : random.below(5);
  }
  return makeInstance(std::move(data));
}

// Routes of several stops that cannot visit everything, which is where a bound has work to do.
InstancePtr tightInstance(Random& random, const RulesInUse& rules) {
  constexpr std::array kMetrics{Metric::Euclidean, Metric::RoundedEuclidean, Metric::CutToTenths};
  InstanceData data{.vehicles = 1 + random.below(3), .end = random.below(2)};
  data.metric = kMetrics.at(random.below(3));
  data.tmax = 14 + random.below(36 / data.vehicles);
  const bool hasDurations = random.below(3) == 0;
  for (int left = 11 + random.below(4); left > 0; --left) {
    data.points.push_back({random.below(140) / 10.0, random.below(140) / 10.0,
                           1.0 + random.below(20), hasDurations ? 2 * random.unit() : 0});
  }
  return testing::withRandomRules(std::move(data), random, rules, 8);
}

// The optimum without its least point. Reduced costs rule out most when the record is that close.
Routes justShortOf(const Instance& instance, Routes routes) {
  std::pair least(HUGE_VAL, -1);
  for (const Route& route : routes) {
    for (const int point : route) {
      if (instance.score(point) > 0) least = std::min(least, {instance.score(point), point});
    }
  }
  for (Route& route : routes) std::erase(route, least.second);
  return routes;
}

struct ProverTally {
  int cases = 0, proofs = 0;
};

// After every step the bound must admit the optimum, and a proof must be of the optimum.
void followProver(const Instance& instance, const Solution& optimum, const Routes& start,
                  const auto& makeProver, ProverTally& tally) {
  const ShortestWays ways(instance);
  if (ways.visitable().empty() || !std::ranges::includes(ways.visitable(), instance.required()))
    return;
  Record record(instance, ways.visitable(), [](const Routes&) {});
  record.offer(start);
  Effort effort([](std::uint64_t) { return 0.0; });
  const Legs legs(instance, ways, record);
  auto prover = makeProver(legs, record, effort);
  const double least = optimum.valid() ? optimum.score * (1 - 1e-9) : -1;
  double lowest =
      record.highestScore(knapsackBound(instance, ways.visitable(), record)).value_or(-1);
  for (int steps = 0; steps < 150 && prover.canGoOn(); ++steps) {
    prover.step();
    lowest = std::min(lowest, record.highestScore(prover.bound()).value_or(-1));
  }
  REQUIRE(lowest >= least);
  ++tally.cases;
  const double held = record.best() ? record.best()->score : -1;
  if (lowest <= held) ++tally.proofs;
}

void compareWithDynamicProgramme(int firstSeed, int seeds) {
  ProverTally byLinks, byRoutes;
  for (int seed = firstSeed; seed < firstSeed + seeds; ++seed) {
    CAPTURE(seed);
    Random random(seed, 15);
    const RulesInUse rules =
        testing::ruleMix(random.below(3) == 0 ? 0 : seed / 2 % testing::kRuleMixes);
    const InstancePtr drawn = seed % 2 == 0 ? testing::instanceWithRules(random, rules, 11)
                                            : tightInstance(random, rules);
    const InstancePtr instance = withScoresOfSomeKind(drawn->data(), random);
    const Solution optimum = testing::optimumOf(*instance);
    const Routes start = random.below(2) == 0 ? Routes() : justShortOf(*instance, optimum.routes);
    followProver(
        *instance, optimum, start,
        [&](auto&... parts) { return BranchAndCut(*instance, parts...); }, byLinks);
    followProver(
        *instance, optimum, start, [](auto&... parts) { return BranchAndPrice(parts...); },
        byRoutes);

    const BoundResult result = lowerUpperBound(*instance, start, {[](auto) { return 0.0; }});
    REQUIRE(result.bound.has_value() == optimum.valid());
    REQUIRE(result.isOptimal == optimum.valid());
    if (!optimum.valid()) continue;
    const Solution found = evaluate(*instance, *result.routes, "");
    REQUIRE(found.valid());
    REQUIRE(found.score >= optimum.score * (1 - 1e-9));
    REQUIRE(found.score == *result.bound);
  }
  // A prover that never lowered its bound would pass all of the above.
  // Links alone are slow to prove several short routes.
  CHECK(byLinks.proofs >= 0.75 * byLinks.cases);
  CHECK(byRoutes.proofs >= 0.95 * byRoutes.cases);
  CHECK(byRoutes.cases >= seeds / 2);
}

TEST_CASE("no bound is ever below the dynamic programme's optimum") {
  compareWithDynamicProgramme(0, 40);
}

TEST_CASE("no bound is ever below the optimum, on thousands of instances with every mix of rules",
          "[slow]") {
  compareWithDynamicProgramme(40, 4'000);
}

}  // namespace
}  // namespace toplab::bound
