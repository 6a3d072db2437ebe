#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_floating_point.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>

#include "app/compare/kept_study.hpp"
#include "app/compare/study_work.hpp"
#include "jobs/compare/across.hpp"
#include "jobs/compare/notes.hpp"
#include "jobs/compare/tables.hpp"
#include "jobs/run_method.hpp"
#include "share/share_support.hpp"
#include "stats/summary.hpp"
#include "support/cli.hpp"
#include "support/comparisons.hpp"

using namespace toplab;
using Catch::Matchers::ContainsSubstring;

namespace {

CompareRequest boundedStudy(std::initializer_list<const char*> names) {
  CompareRequest request{
      .methods = {parseMethod("h1"), parseMethod("h2")}, .runs = 3, .boundIterations = 3'000};
  for (const char* name : names) request.instances.push_back(builtInInstance(name));
  return request;
}

double optimumOfLesson() {
  return runMethod(*builtInInstance("teach-12"), parseMethod("exact"), 1, 0).score;
}

std::string tableOfStudy(const Comparison& comparison, std::string_view id, TableFormat format) {
  return writeTable(namedTable(id, {comparison}), format);
}

}  // namespace

TEST_CASE("Only instances without a best known score get a bound, and gaps are from it") {
  const Comparison done = testing::runComparison(boundedStudy({"p5.2.r", "teach-12"}));
  CHECK(!done.results[0].bound);
  const double optimum = optimumOfLesson();
  CHECK(done.results[1].bound == ProvenBound{optimum, true});

  const std::vector<SetGaps> sets = gapsBySet(done);
  REQUIRE(sets.size() == 3);
  const double mean = meanOf(done.results[1].samples[0].scores);
  CHECK_THAT(sets[1].gaps[0].mean, Catch::Matchers::WithinRel(100 * (optimum - mean) / optimum));
  CHECK(sets[1].references == std::vector{GapBasis::Bound});
  CHECK(sets[2].references == std::vector{GapBasis::BestKnown, GapBasis::Bound});
}

TEST_CASE("No table mixes gaps from bounds with others in silence") {
  const Comparison done = testing::runComparison(boundedStudy({"p5.2.r", "uniform-100"}));
  for (const char* id : {"brief", "score", "gaps", "pairs"})
    CHECK_THAT(tableOfStudy(done, id, TableFormat::Text), ContainsSubstring(kMeaningOfBoundGap));
  CHECK_THAT(gapReferenceSentence(done.finished()),
             ContainsSubstring("best known scores, and on 1 instance from proven upper bounds."));
  // CSV has no notes.
  CHECK_THAT(tableOfStudy(done, "brief", TableFormat::Csv),
             ContainsSubstring("partly from bounds"));
  CHECK_THAT(tableOfStudy(done, "gaps", TableFormat::Csv),
             ContainsSubstring(",best known + upper bound,"));
  CHECK_THAT(tableOfStudy(done, "score", TableFormat::Csv),
             ContainsSubstring(",best known,") && ContainsSubstring(",upper bound,"));
  CHECK_THAT(tableOfStudy(done, "means", TableFormat::Csv), ContainsSubstring(",Upper bound "));
}

TEST_CASE("A gap from a bound is rounded up") {
  CHECK(gapCell(1.21, 1, true).text == "1.3");
  CHECK(gapCell(1.21, 1, true).exact == "1.21");
  CHECK(gapCell(1.21, 1, false).text == "1.2");
  CHECK(gapCell(0.1 + 0.2, 1, true).text == "0.3");
  CHECK(gapCell(0, 1, true).text == "0.0");
  CHECK(boundLabel({10.001}) == "Upper bound 10.01");
}

TEST_CASE("A comparison's bound does not depend on its methods, seed or threads") {
  CompareRequest other = boundedStudy({"uniform-100"});
  const auto bound = testing::runComparison(other).results[0].bound;
  REQUIRE(bound);
  other.methods = {parseMethod("h6+improve")};
  other.seed = 9;
  CHECK(testing::runComparison(other, 3).results[0].bound == bound);
}

TEST_CASE("A bound below a valid run is an error, whichever of them comes first") {
  const Comparison fresh(boundedStudy({"teach-12"}));
  const Sample sample{.scores = {40, 50}};
  InstanceResults runsFirst = fresh.results[0];
  for (const int entrant : {0, 1}) runsFirst.keep(entrant, {.scores = {40, 50}, .diversity = {{}}});
  CHECK_THROWS_WITH(runsFirst.keep({49}),
                    ContainsSubstring("On teach-12, a valid run scores more"));
  CHECK(!runsFirst.isFinished());
  runsFirst.keep({50});
  CHECK(runsFirst.isFinished());

  InstanceResults boundFirst = fresh.results[0];
  boundFirst.keep({49});
  CHECK_THROWS_AS(boundFirst.keep(0, sample), std::logic_error);
  CHECK(boundFirst.samples[0].runs() == 0);
}

TEST_CASE("compare --bounds serves imported scores, and names those that cannot be right") {
  const std::string scores = "instance,method,score\nteach-12,mine,1\nteach-12,bold," +
                             std::to_string(optimumOfLesson() + 1) + "\nelsewhere,mine,7\n";
  const auto run = testing::runCli({"compare", "--results", "-", "--bounds", "--json"}, scores);
  REQUIRE(run.code == 0);
  const Json document = Json::parse(run.out);
  CHECK(document["results"][0]["upper_bound"] == optimumOfLesson());
  CHECK(!document["results"].back().contains("upper_bound"));
  CHECK_THAT(run.err, ContainsSubstring(
                          "above a proven upper bound, which cannot be right: bold* on teach-12"));
}

TEST_CASE("compare's exports carry the bounds, and the flags that repeat them") {
  const auto printed = [](std::vector<std::string> words, const std::string& input = "") {
    words.insert(words.begin(), "compare");
    const auto run = testing::runCli(words, input);
    return run.out + run.err;
  };
  CHECK_THAT(printed({"teach-12", "--bounds", "--figure", "box"}),
             ContainsSubstring("Optimum ") && ContainsSubstring("--seed 1 --bounds") &&
                 ContainsSubstring("Bounds may differ"));
  CHECK_THAT(
      printed({"teach-12", "--bound-iterations", "900", "--table", "brief", "--format", "csv"}),
      ContainsSubstring("Gap % at most") && ContainsSubstring("--bound-iterations 900"));
  CHECK_THAT(printed({"teach-12", "--bound-iterations", "0"}),
             ContainsSubstring("--bound-iterations must be from 1 to"));
  CHECK_THAT(printed({"teach-12", "--full"}), !ContainsSubstring("bound"));

  const std::string csv = printed({"teach-12", "--bounds", "--runs", "2", "--csv"});
  CHECK_THAT(csv, ContainsSubstring(",upper_bound\n"));
  CHECK(testing::runCli({"compare", "--results", "-", "--bounds", "--csv"}, csv).out == csv);
}

TEST_CASE("Bounds travel in links, and are kept with their study") {
  testing::TestTab tab;
  CompareState& state = tab.app.compare;
  tab.app.workspace.view = ViewId::Compare;
  CHECK(!state.canUseBounds());
  state.settings.instances = {builtInInstance("teach-12")};
  CHECK(state.canUseBounds());
  state.settings.runs = 3;
  const CompareRequest plain = state.request();
  state.settings.boundIterations = 3'000;
  state.run();
  const std::string link = tab.link();
  CHECK_THAT(tab.document(), ContainsSubstring("upper_bound"));
  const testing::TestTab reader({.link = link.substr(link.find('#') + 1)});
  CHECK(reader.document() == tab.document());
  CHECK(reader.app.compare.settings.boundIterations == 3'000);

  state.keepResults();
  ResultStore& store = tab.app.workspace.results;
  CHECK(!keptStudy(store, plain));
  std::optional<Comparison> kept = keptStudy(store, state.request());
  REQUIRE(kept);
  CHECK(kept->results[1].bound == ProvenBound{optimumOfLesson(), true});

  // A link must not start a long proof by itself.
  state.settings.boundIterations = 100 * kBoundIterations;
  CHECK(workOfStudy(state.request(), {}) > kMostWorkOfLink);
}
