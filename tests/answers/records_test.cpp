#include <catch2/catch_test_macros.hpp>

#include "io/answers/read_solutions.hpp"
#include "io/best_known.hpp"
#include "io/read_instance.hpp"
#include "support/data.hpp"

namespace toplab {
namespace {

TEST_CASE("our routes that beat the published tables are valid at their scores") {
  struct Record {
    const char *routes, *instance;
    double score;
    std::optional<int> vehicles;
  };
  const Record records[] = {
      {"rd400_gen1_m2.txt", "dang/rd400_gen1_m2.txt", 234},
  };
  for (const Record& record : records) {
    CAPTURE(record.routes);
    const InstancePtr instance =
        readInstance(testing::contentOf(testing::dataPath(record.instance)), record.instance,
                     {.vehicles = record.vehicles});
    const std::string text = testing::contentOf(testing::fixturePath("records") / record.routes);
    const Solution solution = readSolutions(text, record.routes, *instance).solutions.at(0);
    CHECK(solution.valid());
    CHECK(solution.score == record.score);
    CHECK(solution.score > bestKnown(*instance)->score);
  }
}

}  // namespace
}  // namespace toplab
