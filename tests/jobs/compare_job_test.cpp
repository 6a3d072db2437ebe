#include <algorithm>
#include <catch2/matchers/catch_matchers_string.hpp>

#include "diversity/matrix.hpp"
#include "jobs/compare/figures.hpp"
#include "jobs/compare/published.hpp"
#include "jobs/compare/tables.hpp"
#include "jobs/compare/verdict.hpp"
#include "jobs/run_method.hpp"
#include "model/built_in.hpp"
#include "support/comparisons.hpp"
#include "support/instances.hpp"

using namespace toplab;
using Catch::Matchers::ContainsSubstring;
using testing::runComparison;

namespace {

// H1 against H2 on one instance for each lead, where H1's runs score 100, 101... plus the lead.
Verdict verdictForLeads(const std::vector<double>& leads) {
  CompareRequest request{.methods = {parseMethod("h1"), parseMethod("h2")}, .runs = 10};
  request.instances.assign(leads.size(), builtInInstance("teach-12"));
  Comparison comparison(request);
  for (size_t instance = 0; instance < leads.size(); ++instance) {
    std::vector<Sample>& samples = comparison.results[instance].samples;
    for (int run = 0; run < request.runs; ++run) {
      samples[0].scores.push_back(100 + run + leads[instance]);
      samples[1].scores.push_back(100 + run);
    }
    for (Sample& sample : samples) sample.diversity.assign(4, std::vector<double>(request.runs));
  }
  return verdictOf(comparison, {});
}

}  // namespace

TEST_CASE("Compare gives the runs and diversity that a population gives") {
  const InstancePtr instance = builtInInstance("p6.3.l");
  const Method method = parseMethod("h4:p=7");
  const Sample sample = runComparison({{instance}, {method}, 6, 9}).results[0].samples[0];
  std::vector<Routes> population;
  for (int run = 0; run < 6; ++run) {
    const Solution solution = runMethod(*instance, method, 9, run);
    CHECK(sample.scores[run] == solution.score);
    population.push_back(solution.routes);
  }
  for (const MeasureInfo& info : measures()) {
    CHECK(sample.values(info.measure) ==
          diversityMatrix(*instance, population, info.measure).means());
  }
}

TEST_CASE("Compare gives the same rows however the work is split") {
  const CompareRequest request{
      {builtInInstance("p5.2.f"), builtInInstance("teach-12")}, paperMethods(), 7, 3};
  // One thread takes whole instances, two take single methods, and sixteen take slices of runs.
  const std::string rows = runsCsv(runComparison(request, 1));
  CHECK(std::ranges::count(rows, '\n') == 1 + 2 * 5 * 7);
  CHECK(runsCsv(runComparison(request, 2)) == rows);
  CHECK(runsCsv(runComparison(request, 16)) == rows);
}

TEST_CASE("Compare keeps the results that came before a cancellation") {
  ThreadExecutor executor(1);
  CompareJob job(executor);
  job.start({std::vector(3, builtInInstance("teach-12")), paperMethods(), 5});
  while (job.comparison().finished().empty()) REQUIRE(executor.deliverNext());
  job.cancel();
  executor.wait();
  CHECK(!job.isComplete());
  CHECK(namedTable("score", {job.comparison()}).rows.size() == 5);
  CHECK(job.comparison().results[2].name == "teach-12 (3)");
}

TEST_CASE("Compare writes no NaN on degenerate instances") {
  Random random(5);
  for (int trial = 0; trial < 12; ++trial) {
    const Comparison done =
        runComparison({{testing::awkwardInstance(random, 3), testing::awkwardInstance(random, 3)},
                       paperMethods(),
                       1 + trial % 3});
    const ComparisonReading reading{trial % 2 == 0 ? Wilcoxon::RankSum : Wilcoxon::SignedRank};
    std::string all = runsCsv(done) + verdictOf(done, reading).text();
    for (const char* id : {"means", "score", "diversity", "tests", "ranks", "paper"}) {
      all += writeTable(namedTable(id, {done, reading}), TableFormat::Csv);
    }
    for (const Figure figure : {Figure::Boxes, Figure::Clouds, Figure::Tests}) {
      all += figureSvg(figure, {done, done.results[0], reading});
    }
    CHECK_THAT(all, !ContainsSubstring("nan") && !ContainsSubstring("inf"));
  }
}

TEST_CASE("Compare's verdict follows the results") {
  const Verdict clear = verdictForLeads({50, 1, -50});
  CHECK(clear.headline == "Random (H1) leads, with the best mean score on 2 of 3 instances.");
  CHECK_THAT(clear.evidence, ContainsSubstring("every other method on 1 of 3 instances"));
  CHECK(clear.diversity.empty());
  CHECK_THAT(verdictForLeads({-1}).text(),
             ContainsSubstring("(H2) leads") && ContainsSubstring("not significant"));
  CHECK_THAT(verdictForLeads({1, 1}).evidence, ContainsSubstring("On no single instance"));
  CHECK_THAT(verdictForLeads({50, -50}).headline, ContainsSubstring("H1 and H2 each have"));
  CHECK_THAT(verdictForLeads({0, 0}).headline, ContainsSubstring("are tied on 2 of 2"));
}

TEST_CASE("Compare shows the paper's figures only beside what they describe") {
  CHECK(publishedRow("p5.2.r", parseMethod("h4:p=30"), kScore)->mean == 390.08);
  CHECK(!publishedRow("p5.2.r", parseMethod("h1"), Measure::Difference)->max);
  CHECK(!publishedRow("p5.2.r", parseMethod("h2+improve"), kScore));
  CHECK(!publishedRow("p5.2.r", parseMethod("h4:g=(score)"), kScore));
  CHECK(!publishedRow("p5.2.r", parseMethod("h5:g=(score)"), Measure::Difference));
  CHECK(!publishedRow("p5.2.r", parseMethod("h2"), Measure::Jaccard));
  InstanceData edited = builtInInstance("p5.2.r")->data();
  edited.tmax = 44.5;
  const Comparison done =
      runComparison({{builtInInstance("p5.2.r"), makeInstance(edited)}, {parseMethod("h2")}, 3});
  const ResultTable table = namedTable("score", {done});
  REQUIRE(table.columns[11] == "Paper mean");
  CHECK(table.rows[0][11].text == "1040.60");
  CHECK(table.rows[1][11].text.empty());
  CHECK_THAT(table.repeat,
             ContainsSubstring("p5.2.r (2) with --tmax 44.5). No command repeats it"));
}

TEST_CASE("Compare's tables escape names in every format") {
  const ResultTable table{"T", {"Name", "N"}, 1, {{{"=a_b|c,"}, {"-1.5", "-1.46", true}}}, "n",
                          "r"};
  CHECK(writeTable(table, TableFormat::Csv) == "Name,N,Source\n\"'=a_b|c,\",-1.46,r\n");
  CHECK_THAT(writeTable(table, TableFormat::Markdown),
             ContainsSubstring("| --- | ---: |\n| =a\\_b\\|c, | **-1.5** |\n"));
  CHECK_THAT(writeTable(table, TableFormat::Latex),
             ContainsSubstring("=a\\_b\\textbar{}c, & \\textbf{-1.5} \\\\\n"));
}
