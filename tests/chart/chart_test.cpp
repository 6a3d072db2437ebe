#include "chart/chart.hpp"

#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>

#include "chart/svg.hpp"
#include "chart/ticks.hpp"

using namespace toplab;
using Catch::Matchers::ContainsSubstring;

namespace {

std::string tickLabelsOf(double low, double high, int most, double leastStep = 0) {
  std::string labels;
  for (const Tick& tick : roundTicks(low, high, most, leastStep)) labels += tick.label + " ";
  return labels;
}

}  // namespace

TEST_CASE("Chart ticks are round, and share their decimals") {
  CHECK(tickLabelsOf(143, 1260, 6) == "200 400 600 800 1000 1200 ");
  CHECK(tickLabelsOf(0.3, 0.7, 4) == "0.3 0.4 0.5 0.6 0.7 ");
  CHECK(tickLabelsOf(-0.11, 0.11, 5) == "-0.10 -0.05 0 0.05 0.10 ");
  CHECK(tickLabelsOf(0, 2, 10, 1) == "0 1 2 ");
  CHECK(tickLabelsOf(0, 1e15, 2) == "0 5e+14 1e+15 ");
  CHECK(tickLabelsOf(7, 7, 5) == "7 ");
}

TEST_CASE("Chart dots can be found where they are drawn, with y upwards") {
  const Drawing drawing = layOut({.dots = {{.dots = {{0, 0, 7}, {5, 5}, {10, 10, 8}}}}}, {});
  REQUIRE(drawing.spots.size() == 2);
  const shape::At low = drawing.spots[0].centre, high = drawing.spots[1].centre;
  CHECK(low.x < high.x);
  CHECK(low.y > high.y);
  CHECK(drawing.spotNear({high.x + 3, high.y}, 5)->id == 8);
  CHECK(drawing.spotNear({high.x + 6, high.y}, 5) == nullptr);
}

TEST_CASE("Charts of no, flat or huge data stay finite and inside their size") {
  CHECK_THAT(chartSvg({}, ""), !ContainsSubstring("nan"));
  for (const double value : {0.0, 1e-12, -3.0, 1e15}) {
    const Chart chart{.dots = {{.dots = {{value, value, 0}}}},
                      .lines = {{.points = {{value, value}}}},
                      .boxes = {{.x = value, .values = {value, value}}},
                      .references = {{value, "here"}}};
    CHECK_THAT(chartSvg(chart, ""), !ContainsSubstring("nan") && !ContainsSubstring("inf"));
    const shape::At at = layOut(chart, {.width = 200, .height = 120}).spots.at(0).centre;
    CHECK((at.x > 0 && at.x < 200 && at.y > 0 && at.y < 120));
  }
}

TEST_CASE("Chart SVG escapes its text and carries its caption") {
  const std::string svg = chartSvg({.title = "<b> & \x01Ω"}, "seed \"7\"");
  CHECK_THAT(svg, ContainsSubstring("<title>&lt;b&gt; &amp; Ω</title>"));
  CHECK_THAT(svg, ContainsSubstring("<desc>seed &quot;7&quot;</desc>"));
  CHECK_THAT(svg, ContainsSubstring(">seed &quot;7&quot;</text>"));
}

TEST_CASE("Chart text is cut between characters, and wrapped between words") {
  const DrawingStyle style;
  CHECK(style.clipped("ΩΩΩΩΩΩ", 10, 19) == "ΩΩ…");
  CHECK(style.wrapped("aa bb cc", 10, 30) == std::vector<std::string>{"aa bb", "cc"});
}
