#include "search/integer_programme.hpp"

#include <unistd.h>

#include <catch2/catch_approx.hpp>
#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>
#include <fstream>

#include "model/built_in.hpp"
#include "support/cli.hpp"
#include "support/data.hpp"
#include "support/instances.hpp"
#include "support/rule_instances.hpp"
#include "support/search.hpp"

using namespace toplab;

namespace {

// -1 when nothing satisfies the programme.
double optimumByCbc(const Instance& instance) {
  const std::string stem =
      std::filesystem::temp_directory_path() / ("toplab-" + std::to_string(getpid()));
  std::ofstream(stem + ".lp") << integerProgramme(instance);
  const std::string command = "cbc '" + stem + ".lp' solve solution '" + stem + ".txt' >/dev/null";
  REQUIRE(std::system(command.c_str()) == 0);
  const std::string answer = testing::contentOf(stem + ".txt");
  for (const char* ending : {".lp", ".txt"}) std::filesystem::remove(stem + ending);
  if (answer.starts_with("Infeasible") || answer.starts_with("Integer infeasible")) return -1;
  const std::string prefix = "Optimal - objective value ";
  REQUIRE_THAT(answer, Catch::Matchers::StartsWith(prefix));
  return std::stod(answer.substr(prefix.size()));
}

}  // namespace

TEST_CASE("CBC solves the integer programme to exact's optimum", "[slow]") {
  std::vector<InstancePtr> instances{builtInInstance("teach-12"), builtInInstance("p5.2.b")};
  // The last point is reached only through others.
  instances.push_back(testing::listedInstance(
      4, 10, [](int lower, int higher) { return lower == 0 && higher > 2 ? 50.0 : 1.0; }));
  // A pair of coincident points could form a subtour of no length, and only one pair fits.
  instances.push_back(
      makeInstance({.points = {{0, 0, 7}, {1, 0, 1}, {1, 0, 1}, {-1, 0, 2}, {-1, 0, 2}},
                    .tmax = 2,
                    .depotScoreCounts = true}));
  Random random(5);
  while (instances.size() < 40) instances.push_back(testing::awkwardInstance(random, 7));
  for (size_t index = 0; index < instances.size(); ++index) {
    CAPTURE(index);
    CHECK(optimumByCbc(*instances[index]) ==
          Catch::Approx(testing::optimumOf(*instances[index]).score));
  }
}

TEST_CASE("CBC equals exact under every mix of the rules", "[slow][rules]") {
  testing::forRuleInstances(5 * testing::kRuleMixes, 7, [](const Instance& instance, int seed) {
    CAPTURE(seed);
    const Solution optimum = testing::optimumOf(instance);
    CHECK(optimumByCbc(instance) == Catch::Approx(optimum.valid() ? optimum.score : -1));
  });
}

TEST_CASE("convert --to lp writes the integer programme") {
  CHECK(testing::runCli({"convert", "teach-12", "--to", "lp"}).out ==
        integerProgramme(*builtInInstance("teach-12")));
}

TEST_CASE("the integer programme refuses an instance that would fill the memory") {
  const Instance instance({.points = std::vector<Point>(502), .tmax = 1});
  CHECK_THROWS_WITH(integerProgramme(instance),
                    Catch::Matchers::ContainsSubstring("at most 500 reachable points"));
}
