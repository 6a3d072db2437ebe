#include "app/compare/follow_up.hpp"
#include "app/export/captions.hpp"
#include "app/export/figure_exports.hpp"
#include "formats/zip_writer.hpp"
#include "io/document/document.hpp"
#include "jobs/compare/tables.hpp"
#include "results/results_support.hpp"
#include "share/share_support.hpp"

using namespace toplab;
using Catch::Matchers::ContainsSubstring;

namespace {

constexpr const char* kScoresOfA = "instance,method,run,score\np5.2.r,A,1,1200\np6.2.l,A,1,1000\n";

struct ResultsTab : testing::TestTab {
  ResultsTab() {
    app.workspace.view = ViewId::Compare;
    compare.settings.methods = {parseMethod("h2")};
    compare.settings.runs = 3;
    settle();
  }

  void drop(std::vector<NamedFile> files) {
    app.open(std::move(files));
    settle();
  }
  const Comparison& study() const { return compare.job().comparison(); }

  CompareState& compare = app.compare;
};

std::string answerOfH5(const Instance& instance, int run) {
  return testing::answerTextOf(instance, runMethod(instance, parseMethod("h5"), 1, run).routes);
}

}  // namespace

TEST_CASE_METHOD(ResultsTab, "results page: a table is compared wherever it is dropped",
                 "[results]") {
  app.workspace.view = ViewId::Build;
  drop({{"a.csv", kScoresOfA}});
  CHECK(app.workspace.view == ViewId::Compare);
  CHECK_THAT(compare.summary(), ContainsSubstring("A* leads") && ContainsSubstring("2 of 2") &&
                                    ContainsSubstring("Unverified"));
  const std::vector<FigureExport> figures = figureExports(app);
  REQUIRE(figures.size() == 3);
  CHECK_THAT(figures[1].svg(),
             ContainsSubstring("toplab compare p5.2.r p6.2.l --methods h2 --runs 3 "
                               "--seed 1 --results a.csv --figure profile"));

  drop({{"b.csv", "instance,method,run,score\np5.2.r,B,1,many\n"}});
  CHECK_THAT(notices(), ContainsSubstring("b.csv: Line 2"));
  CHECK(compare.settings.imported->methods() == std::vector<std::string>{"A"});
  compare.removeImported("A");
  compare.run();
  settle();
  CHECK(study().entrants.size() == 1);
}

TEST_CASE_METHOD(ResultsTab, "results page: a zip may hold an instance and answers to it",
                 "[results]") {
  const InstancePtr field = testing::customInstance(20);
  drop({{"s.zip", testing::zipOf({{"field.json", jsonText(makeDocument(*field))},
                                  {"mine/Field survey_1.txt", answerOfH5(*field, 0)},
                                  {"mine/Field survey_2.txt", answerOfH5(*field, 1)}})}});
  REQUIRE(study().entrants.size() == 2);
  CHECK(study().results[0].samples[1].scores.size() == 2);
  CHECK(app.opened.size() == 1);

  compare.settings.display.tab = CompareTab::Matrix;
  settle();
  CHECK(compare.jointMatrix()->members.size() == 5);
  compare.settings.display.tab = CompareTab::Boxes;
  compare.choose(RunRef{1, 1});
  settle();
  CHECK(compare.shownSolution()->routes == runMethod(*field, parseMethod("h5"), 1, 1).routes);
  CHECK_THAT(figureExports(app).back().svg(), ContainsSubstring("Run 2 of mine, imported"));
}

TEST_CASE_METHOD(ResultsTab, "results page: answers dropped elsewhere are checked as before",
                 "[results]") {
  app.workspace.view = ViewId::Build;
  drop({{"p5.3.r_1.txt", answerOfH5(*app.workspace.instance(), 0)}});
  CHECK(app.workspace.view == ViewId::Check);
  CHECK(compare.settings.imported->samples.empty());
}

TEST_CASE_METHOD(ResultsTab, "results page: scores stand alone until their instance is opened",
                 "[results]") {
  drop({{"a.csv", "instance,method,score\nField survey,A,5\nField survey,B,6\n"}});
  CHECK((study().entrants.size() == 2 && study().results[0].instance == nullptr));
  for (int tab = 0; tab <= static_cast<int>(CompareTab::Sweep); ++tab) {
    compare.settings.display.tab = static_cast<CompareTab>(tab);
    settle();
    for (const FigureExport& figure : figureExports(app))
      CHECK_THAT(figure.svg(), ContainsSubstring("Unverified"));
  }
  CHECK(TestTab({link()}).document() == document());
  drop({{"field.json", jsonText(makeDocument(*testing::customInstance(20)))}});
  CHECK((study().entrants.size() == 3 && study().results[0].instance != nullptr));
}

TEST_CASE_METHOD(ResultsTab, "results page: without our methods, every instance takes part",
                 "[results]") {
  drop({{"a.csv", std::string(kScoresOfA) + "p4.2.a.txt,A,1,200\n"}});
  CHECK(study().results.size() == 2);
  compare.runImportedAlone();
  CHECK(study().results.at(2).best->score == 206);
}

TEST_CASE_METHOD(ResultsTab, "results page: results travel in links and autosave", "[results]") {
  const InstancePtr instance = builtInInstance("p5.2.r");
  drop({{"a.csv", kScoresOfA},
        {"own.csv", runsCsv(testing::runComparison({{instance}, {parseMethod("h3")}, 3}))},
        {"mine/p5.2.r_1.txt", answerOfH5(*instance, 0)},
        {"mine/p5.2.r_2.txt", "Score 1\n" + answerOfH5(*instance, 1)}});
  compare.settings.display.picture = Figure::Profile;
  REQUIRE(study().entrants.size() == 4);
  const TestTab other({link()});
  CHECK(*other.app.compare.settings.imported == *compare.settings.imported);
  CHECK(other.app.compare.settings.display == compare.settings.display);
  CHECK(other.document() == document());
  app.visit.save();
  CHECK(TestTab({"", browser().mark, true}, browser().profile).document() == document());
}

TEST_CASE_METHOD(ResultsTab, "results page: the optimiser and rules are compared and swept",
                 "[results]") {
  compare.settings.methods = {parseMethod("auto:iterations=20"), parseMethod("h4:g=(k * score)"),
                              parseMethod("h4:k=2:g=(score / step^k)")};
  CHECK(withFollowUp(compare.settings.methods, FollowUp::LocalSearch)[0] ==
        compare.settings.methods[0]);
  compare.settings.display = {.tab = CompareTab::Sweep, .sweep = Sweep::Constant, .sweptRule = 2};
  compare.run();
  settle();
  CHECK(compare.sweepJob().comparison().request.methods.back().k == 8);
  CHECK(TestTab({link()}).app.compare.settings.display == compare.settings.display);
  CHECK_THAT(constructCaption({app.workspace.instance(), compare.settings.methods[1]}),
             ContainsSubstring("--method 'h4:g=(k * score)' "));
  compare.settings.methods = {parseMethod("improve")};
  CHECK_THROWS_WITH(compare.run(), ContainsSubstring("needs routes"));
}
