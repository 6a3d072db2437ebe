#include <catch2/catch_test_macros.hpp>

#include "model/built_in.hpp"
#include "support/test_host.hpp"

using namespace toplab;

TEST_CASE("a population split over workers equals its runs made one by one") {
  testing::TestPage page;
  page.app.workspace.view = ViewId::Population;
  PopulationState& state = page.app.population;
  state.settings = {.method = parseMethod("h3"), .seed = 9, .runs = 230};
  page.settle();
  const Instance& instance = *page.app.workspace.instance();
  std::vector<Solution> expected;
  expected.reserve(230);
  for (int run = 0; run < 230; ++run)
    expected.push_back(runMethod(instance, state.settings.method, 9, run));
  REQUIRE(state.population());
  CHECK(state.population()->solutions == expected);

  state.settings.measure = Measure::Jaccard;
  page.settle();
  CHECK(state.population()->matrix->triangle ==
        diversityMatrix(instance, routesOf(expected), Measure::Jaccard).triangle);
}

TEST_CASE("results of an older instance are never shown") {
  testing::TestPage page;
  Workspace& workspace = page.app.workspace;
  for (const ViewId view : {ViewId::Build, ViewId::Population}) {
    workspace.view = view;
    page.settle();
    REQUIRE(page.app.shownState().shownSolution());
    workspace.change([](InstanceData& data) { data.tmax -= 8; });
    CHECK_FALSE(page.app.shownState().shownSolution());
    page.app.update();
    workspace.open(builtInInstance("teach-12"));  // While that job runs.
    page.settle();
    CHECK(page.app.shownState().shownSolution()->lengths.size() == 2);
  }
}

TEST_CASE("a cancelled population waits until it is asked for again") {
  testing::TestPage page;
  page.app.workspace.view = ViewId::Population;
  PopulationState& state = page.app.population;
  page.app.update();
  state.runner.cancel();
  page.settle();
  CHECK_FALSE(state.population());
  state.runner.restart();
  page.settle();
  CHECK(state.population());
}
