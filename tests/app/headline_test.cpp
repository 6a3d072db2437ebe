#include "app/views/headline.hpp"

#include <catch2/catch_test_macros.hpp>

#include "model/validator.hpp"
#include "support/test_host.hpp"

namespace toplab {
namespace {

// From the depot, point 1 is 3 away and point 2 is 4.
InstancePtr twoSpokes() {
  return makeInstance({.points = {{0, 0}, {3, 0, 10}, {0, 4, 20}}, .vehicles = 2, .tmax = 10});
}

TEST_CASE("a headline has the longest route, or the budget while there is none") {
  const InstancePtr instance = twoSpokes();
  const Solution both = evaluate(*instance, {{1}, {2}}, "");
  CHECK(budgetHeadline(*instance, &both) == "Longest route 8 of 10");
  CHECK(budgetHeadline(*instance, nullptr) == "2 vehicles, each may travel 10");
}

TEST_CASE("a headline follows the route that is drawn") {
  testing::TestPage page;
  Workspace& workspace = page.app.workspace;
  RouteDrawing& drawing = page.app.edit.drawing;
  workspace.open(twoSpokes());
  drawing.pick(1);
  CHECK(scoreHeadline(workspace, drawing.solution()) == "Score 10");
  CHECK(budgetHeadline(*workspace.instance(), drawing) == "Route 1: 4 left");
  workspace.change([](InstanceData& data) { data.tmax = 5; });
  CHECK(scoreHeadline(workspace, drawing.solution()) == "Score 10, but not valid");
  CHECK(budgetHeadline(*workspace.instance(), drawing) == "Route 1: 1 over budget");
}

TEST_CASE("a headline says what is proven, and never rounds a bound down") {
  const InstancePtr instance = twoSpokes();
  SolveOutcome outcome{.request = {instance, {Heuristic::Exact}, 10},
                       .best = evaluate(*instance, {{2}}, "")};
  CHECK(proofHeadline(outcome).empty());
  outcome.bounds.push_back({1, 30.001});
  CHECK(proofHeadline(outcome) == "Score 20, proven bound 30.01");
  outcome.isOptimal = true;
  CHECK(proofHeadline(outcome) == "Score 20, optimal");
}

}  // namespace
}  // namespace toplab
