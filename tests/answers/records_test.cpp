#include <fmt/core.h>

#include <catch2/catch_test_macros.hpp>
#include <filesystem>

#include "io/answers/read_solutions.hpp"
#include "io/best_known.hpp"
#include "io/read_instance.hpp"
#include "support/data.hpp"

namespace toplab {
namespace {

// The folder names the set. With windows, "_m2" at the end gives the vehicles.
InstancePtr instanceOfRecord(const std::filesystem::path& record) {
  const std::string set = record.parent_path().filename().string();
  std::string name = record.stem().string();
  std::optional<int> vehicles;
  if (set == "toptw") {
    vehicles = name.back() - '0';
    name.resize(name.rfind("_m"));
  }
  const std::string file = set + "/" + name + (set == "oplib" ? ".oplib" : ".txt");
  return readInstance(testing::contentOf(testing::dataPath(file)), file, {.vehicles = vehicles});
}

TEST_CASE("our routes that beat the published tables are valid at their scores") {
  int records = 0;
  for (const auto& entry :
       std::filesystem::recursive_directory_iterator(testing::fixturePath("records"))) {
    if (!entry.is_regular_file()) continue;
    CAPTURE(entry.path());
    const InstancePtr instance = instanceOfRecord(entry.path());
    const std::string text = testing::contentOf(entry.path());
    const Solution solution = readSolutions(text, "record.txt", *instance).solutions.at(0);
    CHECK(solution.valid());
    CHECK(text.starts_with(fmt::format("Score {}\n", solution.score)));
    CHECK(solution.score > bestKnown(*instance).value().score);
    ++records;
  }
  CHECK(records > 0);
}

}  // namespace
}  // namespace toplab
