#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>

#include "app/edit/typed_time.hpp"
#include "app/export/itinerary_exports.hpp"
#include "app/workspace/carry_over.hpp"
#include "model/built_in.hpp"
#include "model/error.hpp"
#include "model/itinerary.hpp"
#include "model/opening_hours.hpp"
#include "model/random.hpp"
#include "model/validator.hpp"
#include "support/test_host.hpp"

namespace toplab::testing {
namespace {

using Catch::Matchers::ContainsSubstring;

// The budget reaches one of the points: 2 scores 9, and 3 scores 1.
struct PageWithAChoice : TestPage {
  PageWithAChoice() {
    workspace.open(makeInstance({.name = "choice",
                                 .points = {{}, {.x = 4, .score = 9}, {.x = -4, .score = 1}},
                                 .tmax = 10}));
    app.optimise.start(app.optimise.request());
    settle();
  }

  void demand(int point, Demand wanted) {
    workspace.revise([&](Draft& draft) { draft.setDemand(point, wanted); });
    settle();
  }

  const Solution& shown() const { return *app.shownState().shownSolution(); }

  Workspace& workspace = app.workspace;
};

TEST_CASE_METHOD(PageWithAChoice, "the plan follows a required point, though it scores less") {
  REQUIRE(shown().score == 9);
  demand(2, Demand::Required);
  CHECK(shown().routes == Routes{{2}});
  CHECK(*workspace.plan().routes() == shown());
  CHECK_FALSE(app.optimise.isBehindPlan());
  workspace.undo();
  settle();
  CHECK(shown().routes == Routes{{1}});
  demand(1, Demand::Excluded);
  CHECK(shown().routes == Routes{{2}});
}

TEST_CASE_METHOD(PageWithAChoice,
                 "required points that conflict are named, and nothing is optimal") {
  demand(1, Demand::Required);
  demand(2, Demand::Required);
  const auto checkRefusal = [&] {
    CHECK_FALSE(shown().valid());
    CHECK_FALSE(app.optimise.outcome()->isOptimal);
    CHECK_THAT(app.optimise.status(),
               ContainsSubstring("No valid routes exist") && ContainsSubstring("2 and 3"));
    CHECK_THAT(app.optimise.summary(), ContainsSubstring("Not valid: 1 required point missed"));
  };
  checkRefusal();

  // The proof is kept with the routes.
  const InstancePtr conflicting = workspace.instance();
  workspace.open(builtInInstance("teach-12"));
  app.update();
  workspace.open(conflicting);
  app.update();
  REQUIRE_FALSE(app.isBusy());
  checkRefusal();

  workspace.change([](InstanceData& data) { data.points[2].name = "Well"; });
  CHECK_THAT(workspace.plan().routes()->violations.front(), ContainsSubstring("Well"));
}

TEST_CASE("opening hours stay on the clock when the departure moves") {
  Draft draft{builtInInstance("town-day")->data()};
  const int bridge = 10, walls = 12, gallery = 11;
  draft.setOpen(bridge, typedTime("Opens", "9:00", draft.data));
  draft.setClose(walls, typedTime("Closes", "14:20", draft.data));
  const InstanceData before = draft.data;
  for (const double hour : {7 + 10 / 60.0, 11.0, 15.5, 0.0, 9.0}) {
    CAPTURE(hour);
    setDeparture(draft.data, hour);
    const Instance instance(draft.data);
    CHECK(windowText(instance, bridge) == "from 09:00");
    CHECK(windowText(instance, walls) == "by 14:20");
    CHECK(windowText(instance, gallery) == "from 11:00 to 16:00");
  }
  CHECK(draft.data.points[gallery] == before.points[gallery]);
  draft.setOpen(bridge, std::nullopt);
  draft.setClose(walls, std::nullopt);
  CHECK_FALSE(draft.data.points[bridge].hasWindow());
  CHECK_FALSE(draft.data.points[walls].hasWindow());
  CHECK_THROWS_WITH(draft.setClose(gallery, 1.0),
                    ContainsSubstring("cannot close at 10:00, before it opens at 11:00"));

  // Without a clock, to open before the start is no limit.
  draft.setOpen(bridge, -1);
  setDeparture(draft.data, std::nullopt);
  CHECK_FALSE(draft.data.points[bridge].hasWindow());
  CHECK(windowText(Instance(draft.data), gallery) == "from 2:00 to 7:00");
}

TEST_CASE("times are typed by the clock") {
  const InstanceData day{.tmax = 8, .speed = 4, .departure = 9};
  for (const char* typed : {"17:30", "17.30", "1730", "5:30pm"}) {
    CAPTURE(typed);
    CHECK(typedTime("It", typed, day) == 8.5);
  }
  for (const char* typed : {"9:60", "-1", "soon", "9:00-17:00", "9:00 (+x day)", "9:00 (+"}) {
    CAPTURE(typed);
    CHECK_THROWS_AS(typedTime("It", typed, day), InputError);
  }
  InstanceData night{.tmax = 6, .speed = 4, .departure = 21};
  CHECK(typedTime("It", "20:00", night) == -1);
  for (const char* typed : {"1:00", "25:00", "01:00 (+1 day)"})
    CHECK(typedTime("It", typed, night) == 4);
  CHECK_FALSE(typedTime("It", " ", night));
  night.departure.reset();
  CHECK(typedTime("It", "1:30", night) == 1.5);
}

TEST_CASE("an open end follows the start, and gives way to an end") {
  Draft draft{{.points = {{}, {.x = 1, .score = 1}, {.x = 2, .score = 1}, {.x = 3}}, .end = 3},
              {0, 1, 2, 3}};
  draft.endAnywhere();
  draft.makeStart(1);
  CHECK(Instance(draft.data).endsAnywhere());
  CHECK(draft.data.points.size() == 3);
  draft.makeEnd(2);
  CHECK_FALSE(Instance(draft.data).endsAnywhere());
}

TEST_CASE("a route drawn by hand keeps to windows and exclusions") {
  TestPage page;
  page.app.workspace.open(makeInstance({.points = {{},
                                                   {.x = 1, .score = 1, .open = 5},
                                                   {.x = 2, .score = 1, .close = 4},
                                                   {.x = 3, .score = 1, .excluded = true}},
                                        .tmax = 10}));
  RouteDrawing& drawing = page.app.edit.drawing;
  CHECK(drawing.inReach() == std::vector{1, 2});
  CHECK(drawing.prospectOf(1) == "Click to go here, 5 after a wait of 4, with 4 to spare.");
  drawing.pick(1);
  CHECK(drawing.budgetAtLastStop() == 5);
  CHECK(drawing.inReach().empty());
  drawing.pick(2);
  CHECK_THAT(drawing.refusal(), ContainsSubstring("closes at 4, and route 1 would get there at 6"));
  drawing.pick(3);
  CHECK_THAT(drawing.refusal(), ContainsSubstring("it is excluded"));
  CHECK(drawing.route() == Route{1});
}

TEST_CASE("a route can be drawn round one-way streets, and is cut when one is deleted") {
  constexpr double kNo = HUGE_VAL;
  TestPage page;
  Workspace& workspace = page.app.workspace;
  workspace.open(makeInstance({.points = {{}, {.x = 1, .score = 1}, {.y = 1, .score = 1}},
                               .tmax = 3,
                               .metric = Metric::Matrix,
                               .matrix = {0, 1, kNo, kNo, 0, 1, 1, kNo, 0}}));
  RouteDrawing& drawing = page.app.edit.drawing;
  CHECK(drawing.inReach() == std::vector{1});
  drawing.pick(1);
  CHECK(drawing.isUnfinished());
  CHECK_FALSE(drawing.solution().valid());
  drawing.pick(2);
  CHECK(drawing.solution().valid());

  workspace.offer(outcomeOfRoutes(workspace.instance(), drawing.solution(), true));
  page.app.edit.points.remove({1});
  CHECK(workspace.instance()->data().matrix == std::vector<double>{0, kNo, 1, 0});
  CHECK(workspace.plan().routes()->routes == Routes{{}});
  CHECK_FALSE(drawing.solution().valid());
}

TEST_CASE("routes that are carried over can be driven under any rules") {
  constexpr int kSize = 9;
  Random random(14);
  int kept = 0;
  for (int round = 0; round < 300; ++round) {
    InstanceData data{.vehicles = 1 + random.below(2), .tmax = 30, .metric = Metric::Matrix};
    data.endsAnywhere = random.below(2) == 0;
    for (int point = 0; point < kSize; ++point) {
      const double open = random.below(15);
      const int demand = random.below(6);
      data.points.push_back(
          {0, 0, 1, 1, "", open, open + random.below(20), demand == 0, demand == 1});
      for (int to = 0; to < kSize; ++to) {
        data.matrix.push_back(random.below(6) == 0 ? HUGE_VAL : random.below(9));
      }
    }
    const Instance instance(data);
    const Routes routes =
        carryOver({{1, 2, 3, 4}, {5, 6, 7, 8}}, std::vector{0, 1, 2, 3, 4, 5, 6, 7, 8}, instance);
    CHECK(evaluate(instance, routes, "").canBeDriven());
    kept += countVisits(routes);
  }
  CHECK(kept > 300);
}

TEST_CASE("the printed itinerary has the map, the timeline and the stops") {
  TestPage page;
  Workspace& workspace = page.app.workspace;
  workspace.open(builtInInstance("town-day"));
  printItinerary(workspace, evaluate(*workspace.instance(), {{6}}, ""));
  CHECK_THAT(page.host.printed, ContainsSubstring("diamond") && ContainsSubstring(">Wait<") &&
                                    ContainsSubstring("<td>12:30 to 13:30</td>"));
}

}  // namespace
}  // namespace toplab::testing
