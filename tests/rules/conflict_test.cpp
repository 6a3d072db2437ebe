#include "search/conflict.hpp"

#include <catch2/catch_test_macros.hpp>
#include <catch2/generators/catch_generators.hpp>
#include <nlohmann/json.hpp>

#include "jobs/run_method.hpp"
#include "jobs/solve/solve_document.hpp"
#include "support/instances.hpp"
#include "support/rule_instances.hpp"
#include "support/search.hpp"
#include "support/solving.hpp"

using namespace toplab;

namespace {

bool servesOnly(const Instance& instance, const std::vector<int>& required) {
  InstanceData data = instance.data();
  for (Point& point : data.points) point.required = false;
  for (const int point : required) data.points[point].required = true;
  return testing::optimumOf(Instance(data)).valid();
}

// Thirty required points at the depot's door, whose visits take 1 each.
InstanceData thirtyErrands(double tmax) {
  InstanceData data{.points = std::vector<Point>(31, {.score = 1, .duration = 1, .required = true}),
                    .tmax = tmax};
  data.points[0] = {};
  return data;
}

SolveOutcome outcomeOfSolving(const InstanceData& data, const std::string& method) {
  SolveRequest request{makeInstance(data), parseMethod(method)};
  request.iterations = 64;
  if (method == "improve") request.start = evaluate(*request.instance, {}, "");
  return testing::solvedOnThreads(request, 1);
}

}  // namespace

TEST_CASE("a conflict cannot be served, and exact's has no point to spare", "[rules]") {
  int several = 0, provenByRelaxing = 0;
  testing::forRuleInstances(2560, 9, [&](const Instance& instance, int seed) {
    CAPTURE(seed);
    if (const std::vector<int> found = findConflict(instance, {}); !found.empty()) {
      REQUIRE_FALSE(servesOnly(instance, found));
      provenByRelaxing += found.size() > 1 ? 1 : 0;
    }
    const std::vector<int> conflict = solveExactly(instance).conflict;
    if (conflict.empty()) return;
    REQUIRE_FALSE(servesOnly(instance, conflict));
    for (const int spared : conflict) {
      std::vector<int> others = conflict;
      std::erase(others, spared);
      REQUIRE(servesOnly(instance, others));
    }
    several += conflict.size() > 1 ? 1 : 0;
  });
  CHECK(std::min(several, provenByRelaxing) > 10);
}

TEST_CASE("no conflict is claimed among many points that known routes serve", "[rules]") {
  for (int mix = 0; mix < testing::kRuleMixes; mix += 3) {
    CAPTURE(mix);
    Random random(mix);
    const InstancePtr loose =
        testing::withRandomRules(testing::scatteredInstance(120, Metric::RoundedEuclidean)->data(),
                                 random, testing::ruleMix(mix), 1000);
    InstanceData data = loose->data();
    for (Point& point : data.points) point.required = false;
    for (const Route& route : runMethod(*loose, parseMethod("h6+improve"), 1, 0).routes) {
      for (const int point : route) data.points[point].required = true;
    }
    const Instance tight(data);
    REQUIRE(tight.required().size() > 12);
    CHECK(findConflict(tight, tight.required()).empty());
  }
}

TEST_CASE("two appointments that clash are found among many required points", "[rules]") {
  InstanceData data = thirtyErrands(100);
  for (const int point : {17, 29}) data.points[point].open = data.points[point].close = 5;
  CHECK(findConflict(Instance(data), {29}) == std::vector{17, 29});
  data.vehicles = 2;
  CHECK(findConflict(Instance(data), {29}).empty());
}

TEST_CASE("more required visits than the budget holds are a conflict", "[rules]") {
  CHECK(findConflict(Instance(thirtyErrands(30)), {1}).empty());
  const Instance instance(thirtyErrands(20));
  const std::vector<int> conflict = findConflict(instance, {1});
  CHECK(conflict.size() == 21);
  CHECK(conflictText(instance, conflict).ends_with("22 and 9 others together, given the budget."));
}

TEST_CASE("every search says which required points cannot be served together", "[rules]") {
  const std::string method = GENERATE("auto", "scatter", "exact", "improve");
  CAPTURE(method);
  // Either end of the road takes the whole budget.
  InstanceData data{.points = {{},
                               {.x = 5, .score = 1, .name = "East", .required = true},
                               {.x = -5, .score = 2, .required = true},
                               {.y = 5, .score = 100}},
                    .tmax = 10};
  const SolveOutcome torn = outcomeOfSolving(data, method);
  CHECK(torn.best->missed.size() == 1);
  CHECK_FALSE(torn.isOptimal);
  CHECK(missedRequiredText(torn) ==
        "No valid routes exist: 1 vehicle cannot serve the required points 2 (East) and 3 "
        "together, given the budget.");
  CHECK(solveDocument(torn)["conflict"] == Json::array({2, 3}));

  data.vehicles = 2;
  const SolveOutcome served = outcomeOfSolving(data, method);
  CHECK(served.best->valid());
  CHECK(served.best->score == 3);
  CHECK(missedRequiredText(served).empty());
  CHECK_FALSE(solveDocument(served).contains("conflict"));
}

TEST_CASE("a search that misses a required point without a proof says that routes may exist",
          "[rules]") {
  // The visits fit the budget. The trip there and back does not, but no bound counts it.
  InstanceData data = thirtyErrands(31.5);
  for (int point = 1; point <= 30; ++point) data.points[point].x = 1;
  const SolveOutcome outcome = outcomeOfSolving(data, "scatter");
  CHECK(outcome.best->missed.size() == 1);
  CHECK(outcome.conflict.empty());
  CHECK(missedRequiredText(outcome).ends_with("though some may exist."));
}
