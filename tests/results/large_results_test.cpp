#include <fmt/core.h>

#include "jobs/compare/tables.hpp"
#include "results/results_support.hpp"
#include "share/share_support.hpp"

using namespace toplab;
using Catch::Matchers::ContainsSubstring;

namespace {

// The last method is far ahead on every third instance, and just ahead on the others.
std::string tableOfManyRuns(int instances, int runs) {
  std::string table = "instance,method,run,score\n";
  for (int instance = 0; instance < instances; ++instance) {
    for (int run = 0; run < runs; ++run) {
      for (const int method : {0, 1, 2}) {
        const int lead = method == 2 && instance % 3 == 0 ? 100 : method;
        table += fmt::format("i{},M{},{},{}\n", instance, method, run, 100 + 10 * run + lead);
      }
    }
  }
  return table;
}

// Enough samples for tests in a worker, and for several pieces of the table of means.
struct LargeResultsTab : testing::TestTab {
  LargeResultsTab() { app.open({{"many.csv", tableOfManyRuns(750, 6)}}); }

  void goOnUntilItSays(std::string_view words) {
    for (app.update(); compare.summary().find(words) == std::string::npos; app.update())
      REQUIRE(host.executor().deliverNext());
  }

  CompareState& compare = app.compare;
};

}  // namespace

TEST_CASE_METHOD(LargeResultsTab, "large results: the verdict comes first, and then its tests",
                 "[results]") {
  goOnUntilItSays("M2* leads");
  CHECK_THAT(compare.verdict().evidence, ContainsSubstring("Testing"));
  CHECK(app.isBusy());
  settle();
  CHECK_THAT(compare.verdict().evidence, ContainsSubstring("other method on 250 of 750 instances"));
  CHECK(compare.verdict().text() == verdictOf(compare.job().comparison(), {}).text());
}

TEST_CASE_METHOD(LargeResultsTab, "large results: Summary's tables grow to be those of the export",
                 "[results]") {
  settle();
  CHECK(compare.summaryPieces().tables().empty());
  settle();
  const TableSource source{compare.job().comparison()};
  const std::vector<ResultTable> whole{gapsTable(source), ranksTable(source),
                                       meansTable(source, kScore)};
  const std::vector<ResultTable>& shown = compare.summaryPieces().tables();
  REQUIRE(shown.size() == whole.size());
  for (size_t place = 0; place < whole.size(); ++place)
    CHECK(writeTable(shown[place], TableFormat::Csv) == writeTable(whole[place], TableFormat::Csv));
}

TEST_CASE_METHOD(LargeResultsTab, "large results: a new study ends the work on the last",
                 "[results]") {
  goOnUntilItSays("Testing");
  compare.summaryPieces();
  compare.settings = {.methods = {parseMethod("h2")}, .runs = 2};
  compare.run();
  settle();
  CHECK_THAT(compare.summary(), ContainsSubstring("ran alone"));
  CHECK(compare.summaryPieces().tables().size() == 1);
}

TEST_CASE_METHOD(LargeResultsTab, "large results: a worker writes them for autosave", "[results]") {
  settle();
  CHECK_FALSE(app.visit.saver.prepare());
  SECTION("which is waited for") {
    settle();
    CHECK(app.visit.saver.prepare());
  }
  SECTION("or is not") { CHECK_FALSE(app.visit.saver.prepare()); }
  app.visit.save();
  const testing::TestTab again({"", browser().mark, true}, browser().profile);
  const bool isWhole = again.app.compare.settings.imported == compare.settings.imported;
  CHECK(isWhole);
}

TEST_CASE_METHOD(LargeResultsTab, "large results: a worker joins further runs to them",
                 "[results]") {
  settle();
  const std::vector<NamedFile> more{{"more.csv", "instance,method,run,score\ni749,M2,6,5\n"}};
  ImportedResults wanted = readDroppedFiles(more, {}, *compare.settings.imported).results;
  app.open(more);
  app.update();
  REQUIRE(compare.isReadingResults());
  SECTION("as they are") {
    CHECK(wanted.sources == std::vector<std::string>{"many.csv", "more.csv"});
  }
  SECTION("or as they were changed meanwhile") {
    compare.removeImported("M0");
    wanted = withoutMethod(wanted, "M0");
  }
  settle();
  CHECK(compare.settings.imported->samples.back().runs.size() == 7);
  CHECK((*compare.settings.imported == wanted));
  CHECK((compare.job().comparison().request.imported == compare.settings.imported));
}

TEST_CASE_METHOD(LargeResultsTab, "large results: they stay when further ones are refused",
                 "[results]") {
  settle();
  const SharedResults before = compare.settings.imported;
  std::string table = "instance,method,score\n";
  for (int method = 0; method < 22; ++method) table += fmt::format("i0,N{},5\n", method);
  app.open({{"more.csv", table}});
  settle();
  CHECK(compare.settings.imported.isSharedWith(before));
  CHECK_THAT(app.workspace.notices.all().back().text, ContainsSubstring("have 25 methods"));
}

TEST_CASE("large results: runs are taken in over several turns, each to its own place",
          "[results]") {
  ImportedResults results;
  for (int instance = 0; instance < 5; ++instance) {
    results.samples.push_back({.method = "A",
                               .instance = fmt::format("i{}", instance),
                               .runs = std::vector<ImportedRun>(60'000, {.score = 1.0 + instance}),
                               .standsAlone = true});
  }
  const Comparison study = testing::runComparison({.imported = SharedResults(std::move(results))});
  REQUIRE(study.finished().size() == 5);
  for (int instance = 0; instance < 5; ++instance) {
    const bool isWhole =
        study.results[instance].samples[0].scores == std::vector(60'000, 1.0 + instance);
    CHECK(isWhole);
  }
}
