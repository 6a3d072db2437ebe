#include "app/shell/welcome.hpp"

#include <catch2/catch_test_macros.hpp>

#include "app/shell/thumbnail.hpp"
#include "model/built_in.hpp"
#include "support/test_host.hpp"

namespace toplab {
namespace {

TEST_CASE("the problem is put with the instance's own numbers") {
  CHECK(problemSentence(*builtInInstance("p5.3.r")) ==
        "3 vehicles, each may travel 30: choose the points that collect the most score.");
  InstanceData data = builtInInstance("p5.3.r")->data();
  data.vehicles = 1;
  data.tmax = 6;
  data.speed = 4;
  data.points[5].close = 3;
  CHECK(problemSentence(Instance(data)) ==
        "1 vehicle, which may take 6:00 hours: choose the points that collect the most score, "
        "each while it is open.");
}

TEST_CASE("the welcome gives way to a lesson, and stays away once it is dismissed") {
  testing::TestPage page;
  CHECK(page.app.welcome.isDue(page.app));
  page.app.workspace.lesson = 1;
  CHECK_FALSE(page.app.welcome.isDue(page.app));
  page.app.workspace.lesson = 0;
  CHECK(Welcome(page.host.sharing()).isDue(page.app));
  page.app.welcome.dismiss();
  CHECK_FALSE(page.app.welcome.isDue(page.app));
  CHECK_FALSE(Welcome(page.host.sharing()).isDue(page.app));
}

TEST_CASE("a thumbnail keeps proportions and reach, and thins a large instance") {
  // Going to (4, 2) and back takes 8.9.
  const Thumbnail small(Instance({.points = {{0, 0}, {2, 0, 1}, {4, 2, 1}}, .tmax = 5}));
  CHECK(small.depots == std::vector<MapPoint>{{0, 0.25}});
  CHECK(small.inReach == std::vector<MapPoint>{{0.5, 0.25}});
  CHECK(small.outOfReach == std::vector<MapPoint>{{1, 0.75}});

  const Thumbnail large(*builtInInstance("clustered-5000"));
  const auto dots = std::ssize(large.inReach) + std::ssize(large.outOfReach);
  CHECK(dots > Thumbnail::kMostDots / 2);
  CHECK(dots <= Thumbnail::kMostDots);
}

}  // namespace
}  // namespace toplab
