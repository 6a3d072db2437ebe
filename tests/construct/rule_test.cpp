#include <catch2/catch_test_macros.hpp>
#include <catch2/generators/catch_generators.hpp>
#include <functional>
#include <set>

#include "construct/formula/rule_values.hpp"
#include "construct/step_detail.hpp"
#include "jobs/run_method.hpp"
#include "model/built_in.hpp"
#include "support/instances.hpp"
#include "support/rule_instances.hpp"

using namespace toplab;

namespace {

Routes routesByRule(const Instance& instance, const std::string& id, int run = 0) {
  return runMethod(instance, parseMethod(id), 1, run).routes;
}

// From (0, 0) to (8, 0). The points 2 and 3 are 1 apart, and 4 lies on the way.
InstanceData fourPlacesForRules() {
  return {.points = {{0, 0}, {8, 0}, {4, 3, 10}, {4, 4, 20}, {3, 0, 5}},
          .vehicles = 1,
          .tmax = 20,
          .end = 1};
}

// The formula's value for a point at one step of the run that takes 4, then 2, then 3.
double valueSeenByRule(const InstanceData& data, const std::string& head,
                       const std::string& formula, int step, int point) {
  const Instance instance(data);
  Trace trace;
  runMethod(instance, parseMethod(head + ":p=1:g=(-score)"), 1, 0, &trace);
  const StepDetail detail =
      detailOfStep(instance, parseMethod(head + ":k=7:g=(" + formula + ')'), trace, step);
  return std::ranges::find(detail.candidates, point, &Candidate::point)->value;
}

}  // namespace

TEST_CASE("rule: the paper's greedy values, typed as formulas, give the paper's routes") {
  const auto check = [](const Instance& instance, int seed) {
    CAPTURE(seed);
    for (const std::string head : {"h4", "h4:p=1", "h5", "h5:alpha=0.7"}) {
      CHECK(routesByRule(instance, head + ":g=(score/(step+to_end))", seed) ==
            routesByRule(instance, head, seed));
      CHECK(routesByRule(instance, head + ":g=(score/step)", seed) ==
            routesByRule(instance, head + ":greedy=step", seed));
    }
  };
  for (int seed = 0; seed < 200; ++seed) {
    Random random(seed, 13);
    check(*testing::awkwardInstance(random), seed);
  }
  testing::forRuleInstances(128, 10, check);
  check(*builtInInstance("p5.3.r"), 0);
  check(*testing::scatteredInstance(1000, Metric::Euclidean), 0);
}

TEST_CASE("rule: score / detour at the cheapest place is H6, where no two places tie") {
  for (int seed = 1; seed <= 10; ++seed) {
    const InstancePtr instance = testing::scatteredInstance(150, Metric::Euclidean, seed);
    std::multiset<Route> byRule, byH6;
    // A route of one point has two equal places where it starts and ends at one, so either way
    // round.
    for (Route route : routesByRule(*instance, "h6:g=(score / detour)")) {
      std::ranges::sort(route);
      byRule.insert(route);
    }
    for (Route route : routesByRule(*instance, "h6")) {
      std::ranges::sort(route);
      byH6.insert(route);
    }
    CHECK(byRule == byH6);
  }
}

TEST_CASE("rule: each variable has its stated meaning") {
  InstanceData data = fourPlacesForRules();
  const auto atEnd = [&](const char* name) { return valueSeenByRule(data, "h4", name, 1, 2); };
  const auto inserted = [&](const char* name) { return valueSeenByRule(data, "h6", name, 1, 2); };
  const double step = std::sqrt(10);  // From (3, 0) to (4, 3).
  CHECK(atEnd("score") == 10);
  CHECK(atEnd("step") == step);
  CHECK(atEnd("to_end") == 5);
  CHECK(atEnd("detour") == step + 5 - 5);
  CHECK(atEnd("used") == 3);
  CHECK(atEnd("left") == 17);
  CHECK(atEnd("budget * k") == 140);
  CHECK(atEnd("wait") == 0);
  CHECK(atEnd("nearby") == 20);  // Point 3 alone is within 2.
  CHECK(valueSeenByRule(data, "h4", "nearby", 2, 3) == 0);
  CHECK(inserted("step") == step);
  CHECK(inserted("detour") == step + 5 - 5);
  CHECK(inserted("used") == 8);
  CHECK(inserted("left") == 12);

  data.points[2] = {.x = 4, .y = 3, .score = 10, .duration = 1, .open = 9, .close = 11};
  for (const auto& seen : {std::function(atEnd), std::function(inserted)}) {
    CHECK(seen("duration") == 1);
    CHECK(seen("step") == step + 0.5);
    CHECK(seen("wait") == 9 - (3 + step));
    CHECK(seen("slack") == 2);
  }
}

TEST_CASE("rule: values may be negative, infinite or none, and none ranks last") {
  const Instance instance(fourPlacesForRules());
  const std::string head = GENERATE("h4:p=1", "h5:alpha=1");
  CHECK(routesByRule(instance, head + ":g=(-score)") == Routes{{4, 2, 3}});
  CHECK(routesByRule(instance, head + ":g=(if(score == 10, exp(1000), score))") ==
        Routes{{2, 3, 4}});
  // 20 has no value, and 10 has minus infinity.
  CHECK(routesByRule(instance, head + ":g=(log(10 - score))") == Routes{{4, 2, 3}});
  for (const std::string wide : {"h4:p=9", "h5:alpha=0", "h6:p=9", "h6:alpha=0"}) {
    for (int run = 0; run < 20; ++run) {
      Trace trace;
      runMethod(instance, parseMethod(wide + ":g=(sqrt(10 - score))"), 1, run, &trace);
      CHECK(trace.steps.at(0).choice.point != 3);
      CHECK(trace.steps.at(1).choice.point != 3);
    }
  }
}

TEST_CASE("rule: a point on the straight line has no detour, whatever the rounding") {
  InstanceData data{.points = {{0, 0}, {3, 3}}, .vehicles = 1, .tmax = 9, .end = 1};
  for (int tenth = 1; tenth < 30; ++tenth) data.points.push_back({tenth / 10.0, tenth / 10.0, 1});
  const std::vector<Candidate> values =
      firstCandidates(Instance(data), parseMethod("h4:g=(detour)"));
  CHECK(std::ranges::count(values, 0, &Candidate::value) == 29);
}

TEST_CASE("rule: any formula gives routes that can be driven, and a trace that plays back") {
  const auto check = [](const Instance& instance, int seed) {
    for (const std::string head : {"h4:p=2", "h5", "h6:p=2", "h6:alpha=0.5"}) {
      for (const char* formula : {"(score + nearby) / (detour + wait)", "log(slack - left)", "0"}) {
        const Method rule = parseMethod(head + ":g=(" + formula + ')');
        CAPTURE(seed, methodId(rule));
        Trace trace;
        REQUIRE(runMethod(instance, rule, seed, 0, &trace).canBeDriven());
        for (int index = 0; index < std::ssize(trace.steps); ++index) {
          const StepDetail step = detailOfStep(instance, rule, trace, index);
          if (step.choice.point < 0 || step.choice.rule == Rule::Planned) continue;
          REQUIRE(std::ranges::count(step.restricted, step.choice.point, &Candidate::point) == 1);
          REQUIRE(std::ranges::min(step.restricted, {}, &Candidate::value).value >=
                  step.choice.threshold);
        }
      }
    }
  };
  testing::forRuleInstances(128, 10, check);
  check(*builtInInstance("p5.3.r"), 1);
}
