#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>

#include "app/compare/compare_headline.hpp"
#include "app/compare/follow_up.hpp"
#include "app/export/figure_exports.hpp"
#include "model/built_in.hpp"
#include "model/error.hpp"
#include "support/test_host.hpp"

using namespace toplab;
using Catch::Matchers::ContainsSubstring;

namespace {

struct ComparePage : testing::TestPage {
  ComparePage() {
    app.workspace.view = ViewId::Compare;
    state.settings.runs = 3;
    state.settings.instances = {builtInInstance("teach-12")};
    state.run();
    settle();
  }

  CompareState& state = app.compare;
};

}  // namespace

TEST_CASE_METHOD(ComparePage, "Compare view keeps its results when a request is bad") {
  const std::string verdict = state.summary();
  CHECK_THAT(verdict, ContainsSubstring("of 2 instances"));
  state.settings.methods.clear();
  CHECK_THROWS_AS(state.run(), InputError);
  settle();
  CHECK(state.job().isComplete());
  CHECK(state.summary() == verdict);
}

TEST_CASE("Compare view has a headline for all instances, and for the one that is shown") {
  testing::TestPage page;
  CompareState& state = page.app.compare;
  CHECK(compareHeadline(state).result.empty());
  state.settings.methods.clear();
  state.addResults({{"mine.csv", "instance,A,B\np5.2.r,1200,1100\np5.3.r,900,900\n"}},
                   state.resultsContext());
  state.run();
  page.settle();
  CHECK(compareHeadline(state).result == "A* leads on 1 of 2 instances");
  CHECK(compareHeadline(state).scope == "2 methods, by mean score");
  state.settings.display.tab = CompareTab::Boxes;
  CHECK(compareHeadline(state).result == "Best mean 1200, by A* (best known 1260)");
  CHECK(compareHeadline(state).scope == "p5.2.r: 2 vehicles, each may travel 45");
  state.settings.display.instance = 1;
  CHECK(compareHeadline(state).result == "Best mean 900, tied (best known 1125)");
}

TEST_CASE_METHOD(ComparePage, "Compare view opens the run behind a dot, in a sweep too") {
  state.settings.display.tab = CompareTab::Sweep;
  settle();
  state.choose(RunRef{10, 2});
  settle();
  REQUIRE(state.shownSolution() != nullptr);
  CHECK(*state.shownSolution() ==
        runMethod(*app.workspace.instance(), parseMethod("h4:p=40"), 1, 2));

  // The box plots have no eleventh method, and the other instance is not the one on the page's map.
  state.settings.display = {.tab = CompareTab::Boxes, .instance = 1};
  settle();
  CHECK(!state.hasChosenRun());
  CHECK(state.openedRun().task().instance->name() == "teach-12");
  CHECK(state.shownSolution() == nullptr);
}

TEST_CASE_METHOD(ComparePage, "Compare view takes no edited copy for an instance of the paper") {
  InstanceData impostor = builtInInstance("uniform-100")->data();
  impostor.name = "p4.2.l";
  app.opened.push_back(makeInstance(impostor));
  settle();
  CHECK(state.paperInstances().size() == 6);
}

TEST_CASE_METHOD(ComparePage, "Compare and the other views export figures that carry their seed") {
  app.optimise.start(
      {.instance = app.workspace.instance(), .method = parseMethod("scatter"), .iterations = 200});
  state.settings.display.tab = CompareTab::Sweep;
  for (const auto& [view, count] : {std::pair{ViewId::Compare, 5},
                                    {ViewId::Build, 1},
                                    {ViewId::Population, 3},
                                    {ViewId::Optimise, 3}}) {
    app.workspace.view = view;
    settle();
    const std::vector<FigureExport> figures = figureExports(app);
    CHECK(figures.size() == count);
    for (const FigureExport& figure : figures)
      CHECK_THAT(figure.svg(), ContainsSubstring("--seed 1"));
  }
}

TEST_CASE_METHOD(ComparePage, "Compare view improves the run on the map, and a link keeps that") {
  state.settings.display.tab = CompareTab::Boxes;
  settle();
  const Solution built = *state.shownSolution();
  state.settings.display.improvesRun = true;
  settle();
  const Solution improved = *state.shownSolution();
  CHECK(improved.method == built.method + "+improve");
  CHECK(improved.score > built.score);
  CHECK(methodId(state.openedRun().run().method) == built.method);

  testing::TestPage other;
  other.app.visit.arrive({app.sharing.link().address});
  other.settle();
  REQUIRE(other.app.compare.openedRun().solution());
  CHECK(*other.app.compare.openedRun().solution() == improved);
}

TEST_CASE("one follow-up for all methods lists those that become equal once") {
  const std::vector mixed{parseMethod("h2"), parseMethod("h2+improve"), parseMethod("h4:p=9")};
  CHECK_FALSE(commonFollowUp(mixed));
  const std::vector<Method> scattered = withFollowUp(mixed, FollowUp::ScatterSearch);
  CHECK(scattered == std::vector{parseMethod("h2+scatter"), parseMethod("h4:p=9+scatter")});
  CHECK(commonFollowUp(scattered) == FollowUp::ScatterSearch);
}

TEST_CASE_METHOD(ComparePage,
                 "Compare view passes over an instance with nothing to visit, and says so") {
  state.settings.withCurrentInstance = false;
  state.settings.instances = {builtInInstance("p5.2.a"), builtInInstance("teach-12")};
  state.run();
  settle();
  CHECK(state.chosenInstance()->name == "teach-12");
  CHECK_THAT(state.summary(), ContainsSubstring("Nothing is within reach on 1 of 2 instances"));
}
