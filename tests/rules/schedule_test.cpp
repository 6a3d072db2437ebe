#include "model/schedule.hpp"

#include <catch2/catch_approx.hpp>
#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>

#include "model/instance_hash.hpp"
#include "model/units.hpp"
#include "model/validator.hpp"
#include "model/why_left_out.hpp"
#include "support/rule_instances.hpp"

using namespace toplab;

namespace {

using Sentences = std::vector<std::string>;

// From 09:00 to 17:00 along a road, at 1 km an hour. The points lie 1, 2 and 3 hours away.
InstanceData dayAlongARoad() {
  return {.points = {{},
                     {.x = 1, .score = 1, .duration = 0.5, .open = 2, .close = 3},
                     {.x = 2, .score = 2, .duration = 0.25, .close = 3.5},
                     {.x = 3, .score = 4}},
          .tmax = 8,
          .speed = 1,
          .departure = 9};
}

// The only legs go round 1 -> 2 -> 3 -> 1, and from 3 to the dead end 4.
InstanceData oneWayRing() {
  InstanceData data{.points = std::vector<Point>(4, {.score = 1}),
                    .tmax = 3,
                    .metric = Metric::Matrix,
                    .matrix = std::vector(16, HUGE_VAL)};
  for (const int cell : {0 * 4 + 1, 1 * 4 + 2, 2 * 4 + 0, 2 * 4 + 3}) data.matrix[cell] = 1;
  return data;
}

Route someOfThePoints(const Instance& instance, Random& random) {
  Route route;
  for (int point = 0; point < instance.size(); ++point) {
    if (!instance.isDepot(point) && random.below(2) == 0) route.push_back(point);
  }
  random.shuffle(route);
  return route;
}

}  // namespace

TEST_CASE("a schedule gives each stop's times, and waiting counts", "[rules]") {
  const Instance instance(dayAlongARoad());
  const Schedule schedule(instance, {1, 2});
  CHECK(schedule[1].arrival == 1);
  CHECK(schedule[1].wait() == 1);
  CHECK(schedule[1].leave == 2.5);
  CHECK(schedule[1].slack == 1);
  CHECK(schedule[1].left == 5.5);
  // The second visit starts just as its point closes.
  CHECK(schedule[2].slack == 0);
  CHECK(schedule.fits());
  CHECK(schedule.length() == 5.75);
  CHECK(routeLength(instance, {1, 2}) == 5.75);
  CHECK(schedule.inserting(1, 3).obstacle == Obstacle::LaterStop);
  CHECK(schedule.appending(3).length == 7.75);
}

TEST_CASE("the validator names each broken rule", "[rules]") {
  InstanceData day = dayAlongARoad();
  CHECK(evaluate(Instance(day), {{2, 1}}, "").violations ==
        Sentences{"Route 1 gets to point 2 at 12:15, but it closes at 12:00."});
  day.points[3].excluded = true;
  CHECK(evaluate(Instance(day), {{3}}, "").violations ==
        Sentences{"Route 1 visits point 4, which is excluded."});
  const Solution backwards = evaluate(Instance(oneWayRing()), {{2}}, "");
  CHECK(backwards.violations ==
        Sentences{"Route 1 goes from point 1 to 3, but there is no such leg."});
  CHECK(backwards.lengths[0] == 1);
  CHECK_THROWS_AS(certify(Instance(day), {{3}}, "a solver"), std::logic_error);
}

TEST_CASE("a missed required point is named with its reason, and ranks before score", "[rules]") {
  InstanceData day = dayAlongARoad();
  day.points[1].required = true;
  day.points[1].name = "Mill";
  day.points[2].close = 3;
  const Instance instance(day);
  const Solution missing = certify(instance, {{2, 3}}, "a solver");
  CHECK(missing.violations ==
        Sentences{"Point 2 (Mill) is required, but no route visits it. Route 1 could visit it at "
                  "11:00, but would then get to point 3 at 12:30, and that closes at 12:00."});
  CHECK(missing.missed == std::vector{1});
  CHECK((missing.canBeDriven() && !missing.valid()));
  CHECK(evaluate(instance, {{1}}, "").betterThan(missing));

  day.points[1].x = 3 + 1.0 / 3;
  CHECK(evaluate(Instance(day), {}, "").violations ==
        Sentences{"Point 2 (Mill) is required, but out of reach. It closes at 12:00; the earliest "
                  "arrival is 12:20."});
}

TEST_CASE("in reach goes by shortest ways under rules", "[rules]") {
  InstanceData ring = oneWayRing();
  CHECK(Instance(ring).reachable() == std::vector{1, 2});
  CHECK(whyOutOfReach(Instance(ring), 3) == "No way leads from it to the end.");
  ring.tmax = 2.5;
  CHECK(whyOutOfReach(Instance(ring), 1) ==
        "The shortest trip through it takes 3, and the budget is 2.5.");
  ring.endsAnywhere = true;
  CHECK(Instance(ring).reachable() == std::vector{1, 2});
  ring.points[1].excluded = true;
  CHECK(Instance(ring).reachable().empty());
  CHECK(whyOutOfReach(Instance(ring), 2) == "No way leads to it from the start.");
}

TEST_CASE("a route that ends anywhere lists only its start", "[rules]") {
  InstanceData day = dayAlongARoad();
  day.endsAnywhere = true;
  const Instance instance(day);
  CHECK(stopsOf(instance, {2, 3}) == std::vector{0, 2, 3});
  const Solution solution = evaluateStops(instance, {{0, 2, 3}}, "");
  CHECK(solution.valid());
  CHECK(solution.lengths[0] == 3.25);
}

TEST_CASE("rules that make no sense are refused", "[rules]") {
  const auto refuses = [](const char* words, const auto& change) {
    InstanceData data = dayAlongARoad();
    change(data);
    CHECK_THROWS_WITH(Instance(data), Catch::Matchers::ContainsSubstring(words));
  };
  refuses("closes at 1, before it opens at 2", [](auto& d) { d.points[1].close = 1; });
  refuses("times must be", [](auto& d) { d.points[1].close = NAN; });
  refuses("times must be", [](auto& d) { d.points[3].open = HUGE_VAL; });
  refuses("both required and", [](auto& d) { d.points[1].required = d.points[1].excluded = true; });
  refuses("both anywhere and at point 2", [](auto& d) { d.end = d.endsAnywhere = true; });
  refuses("hour of the day", [](auto& d) { d.departure = 24; });
  refuses("needs a budget in hours", [](auto& d) { d.speed = 0; });
  refuses("from point 1 to 2", [](auto& d) { (d = oneWayRing()).matrix[1] = -1; });
}

TEST_CASE("each rule changes the problem's key, and the departure does not", "[rules]") {
  const auto keyAfter = [](const auto& change) {
    InstanceData data = dayAlongARoad();
    change(data);
    return problemKey(Instance(data));
  };
  const std::uint64_t key = keyAfter([](auto& /*d*/) {});
  CHECK(key == keyAfter([](auto& d) { d.departure = 10; }));
  CHECK(key != keyAfter([](auto& d) { d.points[3].open = 1; }));
  CHECK(key != keyAfter([](auto& d) { d.points[3].close = 7; }));
  CHECK(key != keyAfter([](auto& d) { d.points[3].required = true; }));
  CHECK(key != keyAfter([](auto& d) { d.points[3].excluded = true; }));
  CHECK(key != keyAfter([](auto& d) { d.endsAnywhere = true; }));
}

TEST_CASE("distances can be cut off after one or two decimals", "[rules]") {
  const auto trip = [](double x, double y, Metric metric) {
    return Instance({.points = {{}, {x, y}}, .metric = metric}).travel(0, 1);
  };
  // The root of 8 is 2.828.
  CHECK(trip(2, 2, Metric::CutToTenths) == 2.8);
  CHECK(trip(2, 2, Metric::CutToHundredths) == 2.82);
  CHECK(trip(0.29, 0, Metric::CutToHundredths) == 0.29);
}

TEST_CASE("times read as the clock's, and a near miss is told apart", "[rules]") {
  const InstanceData day = dayAlongARoad();
  CHECK(timeText(day, 5.0 / 60) == "09:05");
  CHECK(timeText(day, 15.5) == "00:30 (+1 day)");
  CHECK(timeText(day, -10) == "23:00 (-1 day)");
  CHECK(timeText({.speed = 5}, 1.5) == "1:30");
  CHECK(timeText({}, 1.5) == "1.5");
  CHECK(timesApart(day, 3, 3 + 5.0 / 3600) ==
        std::pair<std::string, std::string>("12:00:00", "12:00:05"));
}

TEST_CASE("a schedule prices each change as the validator judges its result", "[rules]") {
  int fitting = 0, misfits = 0;
  testing::forRuleInstances(1280, 6, [&](const Instance& instance, int seed) {
    CAPTURE(seed);
    Random random(seed);
    const Route route = someOfThePoints(instance, random);
    const Schedule schedule(instance, route);
    REQUIRE(schedule.fits() == evaluate(instance, {route}, "").canBeDriven());
    const auto check = [&](const Fit& fit, int first, const Route& between, int last) {
      Route changed(route.begin(), route.begin() + first);
      changed.insert(changed.end(), between.begin(), between.end());
      changed.insert(changed.end(), route.begin() + (last - 1), route.end());
      const Solution judged = evaluate(instance, {changed}, "");
      REQUIRE(static_cast<bool>(fit) == judged.canBeDriven());
      REQUIRE(fit.length == Catch::Approx(judged.lengths[0]).margin(1e-9));
      ++(fit ? fitting : misfits);
    };
    for (int first = 0; first <= schedule.visits(); ++first) {
      for (int last = first + 1; last <= schedule.visits() + 1; ++last) {
        check(schedule.skipping(first, last), first, {}, last);
        const int point = random.below(instance.size());
        if (instance.isDepot(point) || std::ranges::count(route, point) > 0) continue;
        check(schedule.replacing(first, point, last), first, {point}, last);
      }
    }
  });
  CHECK(std::min(fitting, misfits) > 1000);
}
