#include "search/scatter.hpp"

#include <catch2/catch_test_macros.hpp>
#include <set>

#include "jobs/run_method.hpp"
#include "model/built_in.hpp"
#include "search/scatter/combine.hpp"
#include "support/search.hpp"

using namespace toplab;

namespace {

// Point i lies at (i, 0) and scores i.
Instance pointsInARow(int count) {
  InstanceData data{.tmax = 1000, .end = count + 1};
  for (int index = 0; index < count + 2; ++index)
    data.points.push_back({1.0 * index, 0, 1.0 * index});
  return Instance(data);
}

}  // namespace

TEST_CASE("the reference set takes five for quality and five for difference") {
  const Instance instance = pointsInARow(40);
  std::vector<Solution> population;
  // These score 101 to 110 and differ by 1 from each other; the rest score less and differ by more.
  for (int point = 22; point <= 31; ++point) {
    population.push_back(certify(instance, {{point, 39, 40}}, ""));
  }
  for (int point = 1; point <= 13; point += 3) {
    population.push_back(certify(instance, {{point, point + 1, point + 2}}, ""));
  }
  ReferenceSet set(instance);
  set.rebuild(population);
  std::vector<double> scores;
  for (const ReferenceSet::Member& member : set.members()) scores.push_back(member.solution.score);
  CHECK(scores == std::vector<double>{110, 109, 108, 107, 106, 42, 33, 24, 15, 6});
  CHECK(set.members()[4].origin == ReferenceSet::Origin::Quality);
  CHECK(set.members()[5].origin == ReferenceSet::Origin::Diversity);
  CHECK(set.takeNewPairs().size() == 45);
  CHECK(set.takeNewPairs().empty());

  const auto offer = [&](const Route& route) {
    return set.offer(certify(instance, {route}, ""), ReferenceSet::Origin::Combination);
  };
  CHECK_FALSE(offer({5}));           // Worse than the worst.
  CHECK_FALSE(offer({40, 39, 31}));  // The best one's points, in a longer order.
  CHECK(offer({7}));
  CHECK(set.members().back().solution.score == 7);
  CHECK(set.takeNewPairs().size() == 9);
}

TEST_CASE("a combination follows one parent and then the other") {
  const Instance instance = pointsInARow(30);
  Random random(1);
  std::set<Route> children;
  for (int count = 0; count < 60; ++count) {
    children.insert(combineSolutions(instance, {{1, 20}}, {{2, 21}}, random)[0]);
  }
  CHECK(children == std::set<Route>{{1, 2, 21}, {1, 20, 21}, {2, 1, 20}, {2, 21, 20}});
}

TEST_CASE("scatter search shows its reference set, and combination beats its population") {
  const InstancePtr instance = builtInInstance("p5.3.r");
  std::vector<ReferenceSet::Snapshot> shown;
  const ScatterOptions options{.onReferenceSet = [&](const auto& set) { shown.push_back(set); }};
  const SearchResult result =
      scatterSearch(*instance, options, Random(1), testing::forIterations(150));
  CHECK(result.iterations == 150);
  REQUIRE(shown.size() > 1);
  const ReferenceSet::Snapshot& last = shown.back();
  REQUIRE(last.members.size() == 10);
  CHECK(last.members[0].solution.routes == result.routes);
  CHECK(last.members[0].solution.betterThan(shown[0].members[0].solution));
  CHECK(last.matrix.at(2, 7) == distanceBetween(*instance, last.members[2].solution.routes,
                                                last.members[7].solution.routes,
                                                Measure::Difference));
  CHECK(*std::min_element(last.matrix.triangle.begin(), last.matrix.triangle.end()) > 0);
}

TEST_CASE("+scatter is a method like any other") {
  const Method method = parseMethod("h4:p=30+scatter");
  CHECK(methodId(method) == "h4:p=30+scatter");
  CHECK(parseMethod("h4:p=30+improve+scatter") == method);
  const InstancePtr instance = builtInInstance("teach-12");
  const Solution solution = runMethod(*instance, method, 1, 0);
  CHECK(solution.score == testing::optimumOf(*instance).score);
  CHECK(solution == runMethod(*instance, method, 1, 0));
}
