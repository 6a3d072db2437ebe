#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>

#include "app/playback/pseudocode.hpp"
#include "app/rule/rule_choices.hpp"
#include "model/built_in.hpp"
#include "share/share_support.hpp"

using namespace toplab;
using Catch::Matchers::ContainsSubstring;

namespace {

struct RulePage : testing::TestTab {
  RulePage() {
    rule = startingRule();
    settle();
  }

  void type(const std::string& text) {
    build.draft.type(text, rule);
    settle();
  }

  BuildState& build = app.build;
  Method& rule = build.settings.method;
};

}  // namespace

TEST_CASE_METHOD(RulePage, "your rule: the last good routes stay while there is a mistake") {
  const Solution nearest = *build.shownSolution();
  type(" score / step ");
  const Solution good = *build.shownSolution();
  CHECK(good.routes != nearest.routes);
  type("scor / step^2");
  CHECK(build.draft.text() == "scor / step^2");
  CHECK(rule.formula == "score / step");
  CHECK(*build.shownSolution() == good);
  build.draft.mend(rule);
  CHECK(rule.formula == "score / step^2");
  CHECK_FALSE(build.draft.mistake());
}

TEST_CASE_METHOD(RulePage,
                 "your rule: a variable goes in at the caret, and keeps the formula good") {
  const auto inserted = [&](const char* text, size_t caret) {
    type(text);
    build.draft.caret = caret;
    build.draft.insert("left", rule);
    return build.draft.text();
  };
  CHECK(inserted("", 0) == "left");
  CHECK(inserted("1 / ", 4) == "1 / left");
  CHECK(inserted("1 / step", 8) == "1 / step * left");
  CHECK(inserted("1 / step", 6) == "1 / step * left");
  CHECK(inserted("1 / step", 0) == "left * 1 / step");
  CHECK(inserted("max(, 2)", 4) == "max(left, 2)");
  CHECK(build.draft.caret == 8);
}

TEST_CASE("your rule: every choice of picking and placing is an id that reads back") {
  Method rule = startingRule();
  for (const Placing placing : {Placing::AtEnd, Placing::Cheapest, Placing::AtEnd}) {
    for (const Picking picking :
         {Picking::AboveThreshold, Picking::Best, Picking::AmongBestFew, Picking::AboveThreshold}) {
      setChoices(rule, picking, placing);
      CHECK(pickingOf(rule) == picking);
      CHECK(placingOf(rule) == placing);
      CHECK(parseMethod(methodId(rule)) == rule);
    }
  }
  CHECK(withHeuristic(rule, Heuristic::GraspCardinality) == parseMethod("h4"));
  for (const ExampleRule& example : exampleRules()) CHECK(parseMethod(example.id).isRule());
}

TEST_CASE_METHOD(RulePage, "your rule: the trial's means are the Population view's") {
  const auto meanOfPopulation = [&](const Method& method) {
    app.workspace.view = ViewId::Population;
    app.population.settings.method = method;
    settle();
    return app.population.overview().scores.mean;
  };
  for (const char* id : {"h4:p=1:g=(score / step)", "h6:p=2:g=(score^2 / detour)"}) {
    app.workspace.view = ViewId::Build;
    rule = parseMethod(std::string(id) + "+improve");
    settle();
    CHECK(std::abs(build.trial.ofRule()->mean - meanOfPopulation(parseMethod(id))) < 1e-9);
  }
  CHECK(std::abs(build.trial.ofHeuristics().at(2)->mean - meanOfPopulation(parseMethod("h3"))) <
        1e-9);

  app.workspace.view = ViewId::Build;
  app.workspace.open(builtInInstance("p5.3.r"));
  rule = parseMethod("h4:g=(score / (step + to_end))");
  settle();
  CHECK(build.trial.verdict() == "It beats H1, H3 and H5.");  // Not H4, which it equals.
  CHECK(build.trial.firstValues().size() == 64);
}

TEST_CASE_METHOD(RulePage, "your rule: on a large instance the trial waits to be asked") {
  app.workspace.open(builtInInstance("clustered-5000"));
  settle();
  CHECK_FALSE(build.trial.ofRule());
  CHECK(build.trial.firstValues().size() == app.workspace.instance()->reachable().size());
  build.trial.ask();
  app.update();
  CHECK(build.trial.isRunning());
  app.workspace.view = ViewId::Edit;
  app.update();
  CHECK_FALSE(build.trial.isRunning());
}

TEST_CASE_METHOD(RulePage, "your rule: playback works the formula out with the step's numbers") {
  app.workspace.open(makeInstance(
      {.points = {{0, 0}, {8, 0}, {4, 3, 10}, {3, 0, 5}}, .vehicles = 1, .tmax = 20, .end = 1}));
  build.settings = {.method = parseMethod("h4:p=1:g=(score / step^2)"), .step = 1};
  settle();
  CHECK_THAT(
      build.sentence(),
      ContainsSubstring("point 4 is the best of 2 points that fit, with g = 5 / 3^2 = 0.556"));
  CHECK(std::ranges::count(pseudocode(build.replays().front()), "= 5 / 3^2 = 0.556",
                           &CodeLine::text) == 1);

  build.settings = {.method = parseMethod("h6:p=1:g=(score - detour)"), .step = 2};
  settle();
  // Via (3, 0) to (4, 3) is 3 + 3.16, where the straight way is 5.
  CHECK(build.sentence() ==
        "Point 4 is the best of 1 point that fits, with g = 5 - 1.16 = 3.84; it goes between the "
        "start and point 3 in route 1, which then takes 11.16 of 20.");
  CHECK(build.lastStep() == 3);
}

TEST_CASE_METHOD(RulePage, "your rule: it runs in the race against the paper's own five") {
  build.settings = {
      .method = parseMethod("h6:p=2:g=(score / detour)"), .step = kLastStep, .isRace = true};
  settle();
  std::vector<std::string> lanes;
  for (const Replay& lane : build.replays()) lanes.push_back(methodId(lane.method()));
  CHECK(lanes == std::vector<std::string>{"h1", "h2", "h3", "h4", "h5", methodId(rule)});
  CHECK_THAT(build.sentence(), ContainsSubstring("Rule wins"));
}

TEST_CASE_METHOD(RulePage, "your rule: it is kept by name, and travels in a link of version 2") {
  rule = parseMethod("h5:k=1.5:g=(score / step^k)");
  CHECK_THROWS_AS(app.workspace.rules.keep(rule), InputError);
  rule.name = asRuleName("Mine (новое)");
  app.workspace.rules.keep(rule);
  const std::string address = link();
  CHECK_THAT(address, ContainsSubstring("#top2-"));

  testing::TestTab other({address}, browser().profile);
  CHECK(other.app.build.settings.method == rule);
  CHECK(other.app.build.draft.text() == "score / step^k");
  CHECK(other.document() == document());
  CHECK(other.app.workspace.rules.all() == std::vector{rule});
  other.app.workspace.rules.forget("Mine [новое]");
  CHECK_FALSE(app.workspace.rules.holds(rule));

  rule = withHeuristic(rule, Heuristic::Mixed);
  CHECK_THAT(link(), ContainsSubstring("#top1-"));
}

TEST_CASE_METHOD(RulePage, "the optimiser makes a population with a diversity matrix") {
  app.workspace.view = ViewId::Population;
  app.population.settings = {.method = parseMethod("auto:iterations=64"), .runs = 6};
  settle();
  REQUIRE(app.population.population());
  CHECK(app.population.population()->solutions.front().method == "auto:iterations=64");
  CHECK(std::ranges::max(app.population.population()->matrix->triangle) > 0);
  app.population.settings.method = parseMethod("exact");
  settle();
  CHECK_THAT(notices(), ContainsSubstring("20"));
}
