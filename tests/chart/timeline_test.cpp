#include "chart/timeline.hpp"

#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>

#include "chart/map_figure.hpp"
#include "model/validator.hpp"

namespace toplab {
namespace {

using Catch::Matchers::ContainsSubstring;

// The first route gets to the gate after 1 hour, waits for 1 and stays for 1.
InstanceData twoRoutesOfADay() {
  return {.points = {{},
                     {.x = 1, .score = 1, .duration = 1, .name = "Gate", .open = 2, .close = 3},
                     {.y = 2, .score = 1, .name = "Hill"},
                     {.x = -1, .score = 1, .name = "Pond"}},
          .vehicles = 2,
          .tmax = 4,
          .speed = 1,
          .departure = 8.5};
}

TEST_CASE("a timeline lays each stop at its time, in its route's row") {
  const Instance instance(twoRoutesOfADay());
  // The axis runs from 72 to 872 pixels, which is 200 an hour.
  const Timeline timeline = layOutTimeline(instance, {{1}, {2}}, {.width = 892, .height = 122});
  REQUIRE(timeline.stops.size() == 2);
  CHECK(timeline.stops[0].box.topLeft.x == 272);
  CHECK(timeline.stops[0].box.bottomRight.x == 672);
  CHECK(timeline.stopNear({472, 10}, 5)->times.point == 1);
  CHECK(timeline.stopNear({470, 60}, 5)->times.point == 2);
  CHECK(timeline.stopNear({600, 60}, 5) == nullptr);

  const auto nine = std::ranges::find_if(timeline.drawing.shapes, [](const shape::Shape& each) {
    const auto* label = std::get_if<shape::Text>(&each);
    return label && label->text == "09:00";
  });
  REQUIRE(nine != timeline.drawing.shapes.end());
  CHECK(std::get<shape::Text>(*nine).at.x == 172);
}

TEST_CASE("a timeline holds routes that are over any budget") {
  for (const double budget : {0.0, 1e-9, 1.0, 1e12}) {
    InstanceData data = twoRoutesOfADay();
    data.tmax = budget;
    const Instance instance(data);
    const Timeline timeline = layOutTimeline(instance, {{1, 2, 3}, {}}, {.width = 300});
    CHECK(timeline.drawing.shapes.size() < 50);
    for (const TimelineStop& stop : timeline.stops) CHECK(stop.box.bottomRight.x <= 300);
  }
}

TEST_CASE("a map's figure shows and explains the rules that are in use") {
  InstanceData data = twoRoutesOfADay();
  const auto svgOf = [](const Instance& instance) {
    const Solution solution = evaluate(instance, {{1}}, "");
    return mapSvg(instance, solutionFigure(instance, &solution), "");
  };
  CHECK_THAT(svgOf(Instance(data)), ContainsSubstring("1. Gate (10:30 to 11:30)") &&
                                        !ContainsSubstring("diamond") &&
                                        !ContainsSubstring("not valid"));
  data.points[2].required = true;
  data.points[3].excluded = true;
  data.endsAnywhere = true;
  CHECK_THAT(svgOf(Instance(data)), ContainsSubstring("diamond") && ContainsSubstring("Crossed") &&
                                        ContainsSubstring("ends anywhere") &&
                                        ContainsSubstring("not valid") &&
                                        !ContainsSubstring("Faded"));
}

}  // namespace
}  // namespace toplab
