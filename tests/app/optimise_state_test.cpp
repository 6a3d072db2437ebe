#include <catch2/catch_test_macros.hpp>

#include "jobs/solve/score_curve.hpp"
#include "model/built_in.hpp"
#include "model/text.hpp"
#include "model/validator.hpp"
#include "support/test_host.hpp"

using namespace toplab;

TEST_CASE("Improve takes a solution to the Optimise view, where Continue goes on from it") {
  testing::TestPage page;
  page.settle();
  const Solution built = *page.app.build.shownSolution();
  OptimiseState& state = page.app.optimise;
  state.improve(built);
  page.settle();
  CHECK(page.app.workspace.view == ViewId::Optimise);
  const Solution improved = *state.shownSolution();
  CHECK(state.status() ==
        "Improved from " + shortNumber(built.score) + " to " + shortNumber(improved.score) + ".");

  state.settings = {.countsIterations = true, .iterations = 1};
  REQUIRE(state.canResume());
  state.resume(state.request());
  page.settle();
  CHECK(state.outcome()->history.front().score == built.score);
  CHECK_FALSE(improved.betterThan(*state.shownSolution()));

  state.improve(improved);
  page.settle();
  CHECK(state.status() == "No small change improves these routes.");
}

TEST_CASE("Build improves in place, and knows what it started from") {
  testing::TestPage page;
  page.settle();
  BuildState& build = page.app.build;
  const Solution built = *build.shownSolution();
  CHECK_FALSE(build.unimprovedSolution());
  build.settings.method.improve = true;
  page.settle();
  REQUIRE(build.unimprovedSolution());
  CHECK(*build.unimprovedSolution() == built);
  CHECK(build.shownSolution()->score > built.score);
  build.settings.seed = 2;
  CHECK_FALSE(build.unimprovedSolution());
}

TEST_CASE("a changed budget starts a brief search from the routes so far, in the shown view only") {
  testing::TestPage page;
  Workspace& workspace = page.app.workspace;
  OptimiseState& state = page.app.optimise;
  state.settings = {.countsIterations = true, .seconds = 3600, .iterations = 100};
  state.start(state.request());
  page.settle();
  const Solution before = *state.shownSolution();

  workspace.change([](InstanceData& data) { data.tmax += 5; });
  page.app.update();
  REQUIRE(state.isBusy());
  CHECK(state.outcome()->request.seconds == kDefaultSolveSeconds);
  CHECK(state.shownSolution()->routes == before.routes);

  workspace.change([](InstanceData& data) { data.tmax = 12; });
  page.app.update();
  CHECK(evaluate(*workspace.instance(), state.shownSolution()->routes, "").valid());

  workspace.view = ViewId::Build;
  workspace.change([](InstanceData& data) { data.vehicles = 1; });
  page.settle();
  CHECK(state.status() == "No search yet.");
  workspace.view = ViewId::Optimise;
  page.app.update();
  CHECK(state.shownSolution()->routes.size() == 1);
}

TEST_CASE("Edit opens with the routes that Optimise found") {
  testing::TestPage page;
  OptimiseState& state = page.app.optimise;
  state.settings = {.countsIterations = true, .iterations = 100};
  state.start(state.request());
  page.settle();
  page.app.workspace.view = ViewId::Edit;
  page.settle();
  CHECK(page.app.edit.shownSolution()->routes == state.shownSolution()->routes);
}

TEST_CASE("opening another instance ends the search and shows none of its routes") {
  testing::TestPage page;
  OptimiseState& state = page.app.optimise;
  state.settings.seconds = 3600;
  state.start(state.request());
  while (!state.shownSolution()) page.host.executor().deliverNext();
  page.app.workspace.open(builtInInstance("teach-12"));
  CHECK_FALSE(state.shownSolution());
  page.settle();
  CHECK_FALSE(state.isBusy());
  CHECK(state.status() == "No search yet.");
}

TEST_CASE("a proven optimum cannot be continued, and a stop before any solution shows none") {
  testing::TestPage page;
  page.app.workspace.open(builtInInstance("teach-12"));
  OptimiseState& state = page.app.optimise;
  state.settings.method.heuristic = Heuristic::Exact;
  state.start(state.request());
  state.stop();
  CHECK_FALSE(state.shownSolution());
  CHECK(state.status() == "Stopped before the first solution.");

  state.start(state.request());
  page.settle();
  state.settings.method.heuristic = Heuristic::Automatic;
  CHECK(state.status() == "Optimal: no solution scores more.");
  CHECK_FALSE(state.canResume());
}

TEST_CASE("the score curve runs to the present, below the best-known line") {
  const SolveOutcome outcome{.history = {{0.001, 10}, {0.01, 80}, {0.5, 95}}, .seconds = 1};
  const Chart chart = scoreCurve(outcome, BestKnown{"", 100}, 2);
  CHECK(chart.x.max == 2);
  CHECK(chart.y.min == 80);
  CHECK(chart.references.at(0).label == "Best known 100");
  CHECK(chart.lines.at(0).points.back().x == 1);
  CHECK(chart.lines.at(0).points.back().y == 95);
  CHECK(scoreCurve(outcome, std::nullopt).references.empty());
}
