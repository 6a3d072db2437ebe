#include <catch2/catch_test_macros.hpp>

#include "model/built_in.hpp"
#include "model/limits.hpp"
#include "support/random_edit.hpp"
#include "support/test_host.hpp"

using namespace toplab;

namespace {

int undoEverything(Workspace& workspace) {
  int steps = 0;
  for (; workspace.canUndo(); ++steps) workspace.undo();
  return steps;
}

}  // namespace

TEST_CASE("undo and redo retrace any sequence of edits", "[edit]") {
  for (int seed = 0; seed < 20; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    testing::TestPage page;
    Workspace& workspace = page.app.workspace;
    const auto present = [&] {
      return std::tuple(workspace.instance(), workspace.original(), workspace.drawnRoutes());
    };
    std::vector timeline{present()};
    size_t now = 0;
    for (int step = 0; step < 150; ++step) {
      const int action = random.below(10);
      if (action < 2) {
        workspace.undo();
        now -= now > 0 ? 1 : 0;
      } else if (action < 3) {
        workspace.redo();
        now += now + 1 < timeline.size() ? 1 : 0;
      } else if (testing::makeRandomEdit(page.app, random); present() != timeline[now]) {
        timeline.resize(++now);
        timeline.push_back(present());
      }
      REQUIRE((present() == timeline[now]));
      REQUIRE(workspace.canUndo() == (now > 0));
      REQUIRE(workspace.canRedo() == (now + 1 < timeline.size()));
      // The validator drops stops that are no customers, so none may be missing.
      REQUIRE(countVisits(page.app.edit.drawing.solution().routes) ==
              countVisits(workspace.drawnRoutes()));
    }
  }
}

TEST_CASE("opening another instance over edited work can be undone", "[edit]") {
  testing::TestPage page;
  Workspace& workspace = page.app.workspace;
  workspace.change([](InstanceData& data) { data.points[3].score = 99; });
  page.app.edit.drawing.pick(3);
  workspace.camera.zoom(2, {1, 1});
  const Camera camera = workspace.camera;

  workspace.open(builtInInstance("teach-12"));
  CHECK(page.app.edit.drawing.isEmpty());
  CHECK_FALSE(workspace.isChanged());
  CHECK(workspace.notices.all().size() == 1);

  workspace.undo();
  CHECK(workspace.isChanged());
  CHECK(workspace.camera == camera);
  CHECK(page.app.edit.drawing.solution().score == 99);
  CHECK(undoEverything(workspace) == 2);
  CHECK(workspace.best().has_value());
}

TEST_CASE("the history forgets its oldest steps", "[edit][slow]") {
  testing::TestPage page;
  Workspace& workspace = page.app.workspace;
  const auto raiseBudget = [&](int times) {
    for (int step = 0; step < times; ++step) workspace.change([](InstanceData& d) { ++d.tmax; });
  };
  SECTION("by number") {
    raiseBudget(History::kMostSteps + 5);
    CHECK(undoEverything(workspace) == History::kMostSteps);
    CHECK(workspace.instance()->tmax() == workspace.original()->tmax() + 5);
  }
  SECTION("by memory, in which a shared instance counts once") {
    page.app.edit.points.generate({.points = kMaxPoints});
    raiseBudget(1);
    const std::weak_ptr<const Instance> early = workspace.instance();
    raiseBudget(1);
    for (int step = 0; step < 50; ++step) workspace.draw({{1 + step}});
    CHECK_FALSE(early.expired());
    raiseBudget(40);  // About 2.7 MB each.
    CHECK(early.expired());
    CHECK(undoEverything(workspace) >= 25);
  }
}
