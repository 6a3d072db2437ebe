#include <catch2/matchers/catch_matchers_floating_point.hpp>

#include "io/read_instance.hpp"
#include "jobs/compare/published.hpp"
#include "jobs/compare/verdict.hpp"
#include "jobs/population/population_job.hpp"
#include "model/built_in.hpp"
#include "stats/summary.hpp"
#include "support/comparisons.hpp"
#include "support/data.hpp"

using namespace toplab;
using Catch::Matchers::WithinRel;

namespace {

InstancePtr instanceOfThePaper(const std::string& name) {
  if (InstancePtr instance = builtInInstance(name)) return instance;
  return readInstance(testing::contentOf(testing::dataPath("chao/" + name + ".txt")), name);
}

// The reference means come from 40,000 runs of a separate implementation.
void checkReferenceMeans(bool ofBuiltIns) {
  ThreadExecutor executor;
  PopulationJob job(executor);
  int checked = 0;
  for (const auto& row : testing::csvRows(testing::fixturePath("reference_means.csv"))) {
    if ((builtInInstance(row[0]) != nullptr) != ofBuiltIns) continue;
    double total = 0;
    job.start({instanceOfThePaper(row[0]), parseMethod(row[1]), 1, 5000},
              [&](const Population& done) {
                for (const Solution& solution : done.solutions) total += solution.score;
              });
    executor.wait();
    CAPTURE(row[0], row[1]);
    CHECK_THAT(total / 5000 / std::stod(row[2]), Catch::Matchers::WithinAbs(1, 0.015));
    ++checked;
  }
  CHECK(checked == 30);
}

}  // namespace

TEST_CASE("Reference means hold within 1.5% on sets 5 and 6", "[slow]") {
  checkReferenceMeans(true);
}

TEST_CASE("Reference means hold within 1.5% on sets 4 and 7", "[slow]") {
  checkReferenceMeans(false);
}

TEST_CASE("Reference diversity and the paper's finding on quality hold", "[slow]") {
  CompareRequest request{.methods = paperMethods(), .runs = 200};
  for (const auto name : paperInstanceNames()) {
    request.instances.push_back(instanceOfThePaper(std::string(name)));
  }
  const Comparison done = testing::runComparison(request);
  const auto rows = testing::csvRows(testing::fixturePath("reference_means.csv"));
  for (size_t row = 0; row < rows.size(); ++row) {
    const InstanceResults& results = done.results.at(row / 5);
    CAPTURE(rows[row][0], rows[row][1]);
    REQUIRE(results.benchmark() == rows[row][0]);
    const Sample& sample = results.samples[row % 5];
    // The band is wider than for scores, as these are means of only 200 runs.
    CHECK_THAT(meanOf(sample.values(Measure::Difference)),
               WithinRel(std::stod(rows[row][4]), 0.06));
    CHECK_THAT(meanOf(sample.values(Measure::Normalised)),
               WithinRel(std::stod(rows[row][5]), 0.06));
  }
  CHECK(verdictOf(done, {}).headline ==
        "Nearest neighbour (H2) leads, with the best mean score on 12 of 12 instances.");
}
