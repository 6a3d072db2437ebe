#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>

#include "model/built_in.hpp"
#include "model/text.hpp"
#include "support/test_host.hpp"

using namespace toplab;
using Catch::Matchers::ContainsSubstring;

TEST_CASE("a playback step that is set restores the screen, and is clamped") {
  testing::TestPage page;
  BuildState& build = page.app.build;
  build.settings = {.method = parseMethod("h5"), .seed = 4, .step = 7};
  page.settle();
  CHECK_FALSE(build.isPlaying());
  CHECK_THAT(build.summary(),
             ContainsSubstring("step 7 of") && ContainsSubstring(build.sentence()));
  CHECK(build.replays().front().solution() == *build.shownSolution());

  // 64 points are appended and every route is closed; then come the pool and the kept routes.
  build.settings.step = 1 << 30;
  page.settle();
  CHECK(build.settings.step == 64 + std::ssize(build.replays().front().pool()) + 2);

  build.settings.step = -5;
  page.settle();
  CHECK(build.settings.step == -1);
  build.settings = {.method = parseMethod("h6"), .step = 3};
  page.settle();
  CHECK(countVisits(build.solutionAtStep().routes) == 3);
  build.settings = {.method = parseMethod("auto:iterations=10"), .step = 3};
  page.settle();
  CHECK_FALSE(build.isWatching());
}

TEST_CASE("a step is not clamped by the replay of earlier settings") {
  testing::TestPage page;
  BuildState& build = page.app.build;
  build.settings.step = kLastStep;
  page.settle();
  const int beyondH2 = build.lastStep() + 3;
  build.settings = {.method = parseMethod("h1"), .step = beyondH2};
  page.settle();
  CHECK(build.settings.step == beyondH2);
}

TEST_CASE("playing follows the clock and the speed, and stops at the end") {
  testing::TestPage page;
  BuildState& build = page.app.build;
  const auto wait = [&](double seconds) {
    page.host.clock += seconds;
    page.settle();
  };
  build.stepsPerSecond = 2;
  build.watch();
  for (int quarter = 0; quarter < 6; ++quarter) wait(0.25);
  CHECK(build.settings.step == 3);
  wait(3600);  // In a hidden tab.
  CHECK(build.settings.step == 4);
  build.playOrPause();
  wait(0.5);
  CHECK(build.settings.step == 4);

  build.stepsPerSecond = 500;
  build.playOrPause();
  wait(0.5);
  CHECK((build.settings.step == build.lastStep() && !build.isPlaying()));
  build.playOrPause();
  CHECK((build.settings.step == 0 && build.isPlaying()));
}

TEST_CASE("a stored step at a search's result stays there, and one of its moves is stored too") {
  testing::TestPage page;
  BuildState& build = page.app.build;
  build.settings.step = kLastStep;
  page.settle();
  const int kept = build.lastStep();
  // Version 1 has the result as the one step after the heuristic's.
  build.settings = {.method = parseMethod("h2+improve"), .step = kept + 1};
  page.settle();
  REQUIRE(build.lastStep() > kept + 4);
  CHECK(build.shownStep() == build.lastStep());
  CHECK(build.solutionAtStep() == *build.shownSolution());
  CHECK_THAT(build.sentence(),
             ContainsSubstring("from 840 to " + shortNumber(build.shownSolution()->score)));

  build.goTo(kept + 3);
  page.settle();
  CHECK(build.replays().front().search().moveNumber() == 3);
  testing::TestPage other;
  other.app.visit.arrive({page.app.sharing.link().address});
  other.settle();
  CHECK(other.app.build.summary() == build.summary());

  build.stepsPerSecond = 2;
  build.playOrPause();
  page.host.clock += 0.5;
  page.settle();
  CHECK(build.shownStep() == kept + 4);
  build.goTo(kept);
  page.settle();
  CHECK(build.replays().front().phase() == Phase::Kept);
}

TEST_CASE("under reduced motion the playback opens paused") {
  testing::TestPage page;
  page.host.reducesMotion = true;
  page.app.build.watch();
  page.settle();
  CHECK((page.app.build.isWatching() && !page.app.build.isPlaying()));
}

TEST_CASE("the race steps the five together, and ends with each one's own result") {
  testing::TestPage page;
  BuildState& build = page.app.build;
  build.settings = {.method = parseMethod("h6+improve"), .step = 1, .isRace = true};
  page.settle();
  const Instance& instance = *page.app.workspace.instance();
  REQUIRE(build.replays().size() == 5);
  for (const Replay& lane : build.replays()) {
    CHECK(lane.scoreSoFar() == instance.score(lane.decision().choice.point));
  }
  build.goTo(kLastStep);
  page.settle();
  for (int lane = 0; lane < 5; ++lane) {
    const Method method{static_cast<Heuristic>(lane + 1)};
    CHECK(build.replays()[lane].scoreSoFar() == runMethod(instance, method, 1, 0).score);
  }
  CHECK(build.sentence() == "H2 wins with 840; H1 has 305, H3 has 355, H4 has 690 and H5 has 570.");

  page.app.workspace.change([](InstanceData& data) { data.tmax = 0; });
  page.app.update();
  CHECK(build.replays().empty());
  page.settle();
  CHECK(build.sentence() == "H1, H2, H3, H4 and H5 win with 0.");
}

TEST_CASE("a PointCount step waits for its population, and is clamped") {
  testing::TestPage page;
  PopulationState& state = page.app.population;
  page.app.workspace.view = ViewId::Population;
  state.settings = {.selected = {30, 15}, .pointCountStep = 99};
  page.settle();
  // These runs' table is (6 3 1), (1 0 8), (0 0 0): two cells are taken, and then comes the result.
  CHECK(state.settings.pointCountStep == 3);
  state.settings.pointCountStep = 1;
  CHECK_THAT(state.summary(), ContainsSubstring("route 2 with route 3, which share 8 points"));
  state.settings.selected = {};
  page.settle();
  CHECK(state.settings.pointCountStep == -1);
}

TEST_CASE("presentation mode and the browser's full screen end together") {
  testing::TestPage page;
  Chrome& chrome = page.app.workspace.chrome;
  for (const bool isEndedByBrowser : {true, false}) {
    chrome = Chrome::Presentation;
    page.app.update();
    page.app.update();
    REQUIRE(page.host.fillsScreen);
    if (isEndedByBrowser) page.host.fillsScreen = false;
    if (!isEndedByBrowser) chrome = Chrome::Full;
    page.app.update();
    CHECK((chrome == Chrome::Full && !page.host.fillsScreen));
  }
}
