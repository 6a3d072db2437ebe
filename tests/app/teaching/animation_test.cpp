#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>

#include "app/export/figure_exports.hpp"
#include "model/built_in.hpp"
#include "support/test_host.hpp"

using namespace toplab;
using Catch::Matchers::ContainsSubstring;

namespace {

struct AnimatedPage : testing::TestPage {
  explicit AnimatedPage(const char* instance = "teach-12") {
    app.workspace.open(builtInInstance(instance));
    build.goTo(2);
    settle();
  }

  void draw(size_t frame) {
    const auto drawing = host.drawings.at(frame);
    drawing.receive(std::string(drawing.bytes, '\xff'));
  }
  void drawAll() {
    for (size_t frame = 0; frame < host.drawings.size(); ++frame) draw(frame);
  }

  BuildState& build = app.build;
};

}  // namespace

TEST_CASE("an animation has a frame for each step, and leaves the playback where it is") {
  AnimatedPage page;
  page.build.exportAnimation();
  CHECK(page.app.isBusy());
  page.drawAll();
  const int last = page.build.lastStep();
  REQUIRE(std::ssize(page.host.drawings) == last + 1);
  for (int step = 0; step <= last; ++step)
    CHECK_THAT(page.host.drawings[step].svg,
               ContainsSubstring("Step " + std::to_string(step) + " of"));
  CHECK(page.host.downloads.at("teach-12-playback.gif").starts_with("GIF89a"));
  CHECK((page.build.replays().front().step() == 2 && !page.app.isBusy()));
}

TEST_CASE("a fast playback's animation leaves steps out, says so, and keeps the last") {
  AnimatedPage page("uniform-1000");
  page.build.stepsPerSecond = 500;
  page.build.exportAnimation();
  page.drawAll();
  const std::string last = std::to_string(page.build.lastStep());
  CHECK_THAT(page.host.drawings[1].svg, ContainsSubstring("Step 25 of"));
  CHECK_THAT(page.host.drawings.back().svg, ContainsSubstring("Step " + last + " of " + last));
  CHECK_THAT(page.app.workspace.notices.all().back().text, ContainsSubstring("one step in 25"));

  page.build.stepsPerSecond = 1;
  page.host.drawings.clear();
  page.build.exportAnimation();
  page.draw(0);
  CHECK(page.build.animation.progress() >= 1.0 / AnimationExport::kMostFrames);
}

TEST_CASE("a cancelled or refused animation saves nothing, and its late frame harms no other") {
  AnimatedPage page;
  page.build.exportAnimation();
  page.build.animation.cancel();
  page.build.exportAnimation();
  page.draw(0);
  CHECK(page.host.drawings.size() == 2);
  page.host.drawings[1].receive("");
  CHECK((page.host.downloads.empty() && !page.app.isBusy()));
}

TEST_CASE("the exported map shows the step on the screen") {
  AnimatedPage page;
  const int pick = page.build.replays().front().decision().choice.point;
  const FigureExport map = figureExports(page.app).front();
  CHECK(map.fileStem == "teach-12-step-2");
  CHECK_THAT(map.svg(), ContainsSubstring("Step 2 of") && ContainsSubstring("is the nearest of") &&
                            ContainsSubstring(">Point " + std::to_string(pick + 1) + "<"));
  page.build.settings.isRace = true;
  page.settle();
  CHECK_THAT(figureExports(page.app).front().svg(),
             ContainsSubstring("Step 2 of") && ContainsSubstring("GRASP, threshold (H5)"));
}
