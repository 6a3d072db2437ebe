#include "diversity/matrix.hpp"

#include <algorithm>
#include <catch2/catch_test_macros.hpp>

#include "diversity/usage.hpp"
#include "model/built_in.hpp"

using namespace toplab;

TEST_CASE("a solution's diversity is its mean difference to the others") {
  const std::vector<Routes> population{{{1, 2}}, {{1, 2}}, {{3, 4, 5, 6}}};
  const DiversityMatrix matrix =
      diversityMatrix(*builtInInstance("teach-12"), population, Measure::Difference);
  CHECK(matrix.at(0, 1) == 0);
  CHECK(matrix.at(0, 2) == 3);  // (2 + 4) / 2, with nothing matched.
  CHECK(matrix.means() == std::vector{1.5, 1.5, 3.0});
}

TEST_CASE("ordering by similarity brings each family together") {
  std::vector<Routes> population(30);
  for (int member = 0; member < 30; ++member) {
    const int first = 1 + 10 * (member % 3);
    population[member] = {{first, first + 1, first + 2, 40 + member % 7}};
  }
  std::vector<int> order = orderBySimilarity(
      diversityMatrix(*builtInInstance("p5.2.z"), population, Measure::Difference));
  for (int place = 0; place < 30; ++place) CHECK(order[place] % 3 == order[place / 10 * 10] % 3);
  std::sort(order.begin(), order.end());
  CHECK(std::adjacent_find(order.begin(), order.end()) == order.end());
}

TEST_CASE("usage counts a leg in either direction") {
  const std::vector<Routes> population{{{1, 2}}, {{2, 1}}, {{1}}, {{}}};
  const Usage usage = usageOf(*builtInInstance("teach-12"), population);
  CHECK(usage.points[1] == 0.75);
  CHECK(usage.points[2] == 0.5);
  const auto leg = std::ranges::find_if(
      usage.edges, [](const EdgeUse& edge) { return edge.from == 1 && edge.to == 2; });
  REQUIRE(leg != usage.edges.end());
  CHECK(leg->share == 0.5);
}
