#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>
#include <nlohmann/json.hpp>
#include <numeric>

#include "app/workspace/carry_over.hpp"
#include "jobs/run_method.hpp"
#include "model/validator.hpp"
#include "support/instances.hpp"
#include "support/test_host.hpp"

using namespace toplab;
using Catch::Matchers::ContainsSubstring;

namespace {

// From a depot at the origin: out and back is 6 to point 1 and 8 to point 2, and 12 for both.
// Point 3 is out of reach, and point 4 takes 4 with its visit.
struct DrawnPage : testing::TestPage {
  DrawnPage() {
    workspace.view = ViewId::Edit;
    workspace.open(
        makeInstance({.points = {{0, 0}, {3, 0, 10}, {0, 4, 20}, {9, 0, 99}, {-1, 0, 5, 2}},
                      .vehicles = 2,
                      .tmax = 12}));
  }

  Workspace& workspace = app.workspace;
  EditState& edit = app.edit;
  RouteDrawing& drawing = edit.drawing;
};

}  // namespace

TEST_CASE_METHOD(DrawnPage, "drawing keeps count of the budget and the reach", "[edit]") {
  CHECK(drawing.inReach() == std::vector{1, 2, 4});
  drawing.pick(1);
  CHECK(drawing.budgetAtLastStop() == 9);
  drawing.pick(2);
  CHECK(drawing.inReach().empty());
  drawing.pick(4);
  CHECK(drawing.route() == Route{1, 2});
  CHECK_THAT(drawing.refusal(), ContainsSubstring("Point 5 is out of reach"));

  drawing.pick(0);
  drawing.pick(4);
  CHECK(drawing.solution().routes == Routes{{1, 2}, {4}});
  drawing.pick(1);
  CHECK(drawing.vehicle() == 0);
  drawing.pick(1);
  CHECK(drawing.solution().score == 25);
  workspace.undo();
  CHECK(drawing.solution().score == 35);
}

TEST_CASE_METHOD(DrawnPage, "drawn routes name what an edit has broken", "[edit]") {
  workspace.draw({{}, {1, 2}});
  workspace.change([](InstanceData& data) { data.vehicles = 1; });
  CHECK(drawing.solution().routes == Routes{{1, 2}});
  CHECK(drawing.solution().valid());
  workspace.change([](InstanceData& data) { data.tmax = 10; });
  CHECK(drawing.solution().violations ==
        std::vector<std::string>{"Route 1 is 12 long, 2 over the budget of 10."});
  CHECK_THAT(standingText(drawing.solution(), edit.rivals()), ContainsSubstring("does not count"));
}

TEST_CASE_METHOD(DrawnPage, "settings from a damaged link are safe", "[edit]") {
  workspace.draw({{-4, 77, 1}});
  edit.settings = {.mode = EditMode::Routes, .vehicle = 9, .shownRival = 8};
  drawing.pick(2);
  CHECK(edit.shownSolution()->routes == Routes{{1}, {2}});
}

TEST_CASE_METHOD(DrawnPage, "drawn routes are compared with six methods", "[edit]") {
  workspace.draw({{1, 2}, {4}});
  edit.settings = {.mode = EditMode::Routes, .showsRivals = true};
  settle();
  const std::vector<Rival> rivals = edit.rivals();
  REQUIRE(rivals.size() == 6);
  CHECK(*rivals[1].solution == runMethod(*workspace.instance(), {}, 1, 0));
  CHECK_THAT(edit.summary(), ContainsSubstring("and match the optimiser"));
  edit.settings.shownRival = 1;
  CHECK(edit.shownSolution() == rivals[1].solution);
  CHECK(edit.document()["solutions"].size() == 7);

  drawing.clearAll();
  CHECK(standingText(drawing.solution(), rivals) ==
        "You beat 0 of the 5 heuristics, and are 35 behind the optimiser.");
  workspace.change([](InstanceData& data) { data.tmax = 7; });
  for (const Rival& rival : edit.rivals()) CHECK(rival.solution == nullptr);
}

TEST_CASE_METHOD(DrawnPage, "re-solving shows only routes of the present instance", "[edit]") {
  app.update();
  for (const double x : {8.0, 2.0, 30.0, 5.0}) {
    host.executor().deliverNext();
    workspace.change([&](InstanceData& data) { data.points[3].x = x; });
    if (const Solution* shown = edit.shownSolution()) CHECK(shown->method == "repaired");
    app.update();
    REQUIRE(edit.shownSolution() != nullptr);
    CHECK(*edit.shownSolution() ==
          certify(*workspace.instance(), edit.shownSolution()->routes, "repaired"));
  }
  edit.points.remove({1});
  settle();
  CHECK(edit.shownSolution()->score == 124);  // One vehicle takes the 99, the other the rest.
  CHECK(edit.shownSolution()->method == "auto");

  edit.settings.resolves = false;
  workspace.change([](InstanceData& data) { data.vehicles = 1; });
  app.update();
  CHECK_FALSE(edit.isBusy());
  CHECK(edit.shownSolution() == nullptr);
  edit.solveOnce();
  settle();
  CHECK(edit.shownSolution()->score == 99);
}

TEST_CASE("routes that are carried over are valid, and whole when they fit", "[edit]") {
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const InstancePtr from = testing::awkwardInstance(random),
                      to = testing::awkwardInstance(random);
    const Routes routes = runMethod(*from, {}, 1, 0).routes;
    std::vector<int> numbers(from->size());
    std::iota(numbers.begin(), numbers.end(), 0);
    REQUIRE(carryOver(routes, numbers, *from) == routes);
    numbers.resize(std::min(from->size(), to->size()));
    REQUIRE(evaluate(*to, carryOver(routes, numbers, *to), "").valid());
  }
}

TEST_CASE_METHOD(DrawnPage, "carrying over follows renumbered points", "[edit]") {
  const PointIds before = workspace.pointIds();
  const auto carried = [&](const Routes& routes) {
    return carryOver(routes, renumbering(before, workspace.pointIds()), *workspace.instance());
  };
  edit.points.remove({1});
  CHECK(carried({{1, 2}, {4}}) == Routes{{1}, {3}});
  workspace.undo();
  workspace.change([](InstanceData& data) { data.tmax = 11; });
  // Point 1 costs 4 for a score of 10, and point 2 costs 6 for 20.
  CHECK(carried({{1, 2}}) == Routes{{2}, {}});
}
