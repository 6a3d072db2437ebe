#include "app/playback/narration.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <catch2/catch_test_macros.hpp>
#include <catch2/generators/catch_generators.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>

#include "app/playback/pseudocode.hpp"
#include "app/population/point_count_steps.hpp"
#include "jobs/run_method.hpp"
#include "model/built_in.hpp"
#include "model/text.hpp"
#include "model/validator.hpp"
#include "support/instances.hpp"

using namespace toplab;
using Catch::Matchers::ContainsSubstring;

namespace {

Replay replayOf(const InstancePtr& instance, std::string_view method, std::uint64_t seed = 1) {
  const RecordTask task{instance, parseMethod(method), seed};
  return {task, task.run()};
}

std::string currentCode(const Replay& replay) {
  std::string code;
  for (const CodeLine& line : pseudocode(replay)) code += line.isCurrent ? line.text + "\n" : "";
  return code;
}

bool hasSameCandidates(const std::vector<Candidate>& a, const std::vector<Candidate>& b) {
  return std::ranges::equal(a, b, [](const Candidate& x, const Candidate& y) {
    return x.point == y.point && x.value == y.value;
  });
}

// Walks through a fully detailed trace, keeping its own account of the run.
struct NarrationAudit {
  const Instance& instance;
  Method method;
  Route open;
  std::vector<int> unvisited = instance.reachable();
  std::string sentence, code;

  void says(const std::string& words) const { REQUIRE_THAT(sentence, ContainsSubstring(words)); }
  void runs(const char* line, bool isExpected) const {
    INFO(code << line);
    REQUIRE((code.find(line) != std::string::npos) == isExpected);
  }

  void checkGrasp(const Step& step) const {
    const int pick = step.choice.point;
    const double there = instance.cost(step.from, pick), home = instance.cost(pick, instance.end());
    const double efforts[]{there + home, there + home - instance.cost(step.from, instance.end()),
                           there};
    const double effort = std::max(efforts[static_cast<int>(method.greedy)], 1e-12);
    says(fmt::format("point {} with g = {} is", pick + 1,
                     greedyText(instance.score(pick) / effort)));
    says(fmt::format(" {} of {} point", step.restricted.size(), step.inReach.size()));
    if (method.heuristic == Heuristic::GraspCardinality) {
      return says("down to g = " + greedyText(step.restricted.back().value));
    }
    const auto [low, high] = std::ranges::minmax(step.candidates, {}, &Candidate::value);
    says(fmt::format("{0} + {1} × ({2} − {0}) = {3}", greedyText(low.value),
                     shortNumber(method.alpha.value_or(step.choice.alpha), 3),
                     greedyText(high.value), greedyText(step.choice.threshold)));
  }

  void checkSimpleRule(const Step& step) const {
    const auto& among = method.closing == Closing::AtFirstMisfit ? unvisited : step.inReach;
    const int pick = step.choice.point;
    const bool isNearest = step.choice.rule == Rule::Nearest;
    runs("pick the nearest", isNearest);
    runs("at random", !isNearest);
    if (const std::optional<double> coin = step.choice.coin) {
      says("The coin (");
      CHECK(std::abs(std::stod(sentence.substr(sentence.find('(') + 1)) - *coin) <= 0.005);
      says(fmt::format(fmt::runtime(isNearest ? " < {}) says nearest" : " ≥ {}) says random"),
                       method.nearestProbability));
    }
    if (!isNearest)
      return says(fmt::format("oint {} is drawn at random from {} ", pick + 1, among.size()));
    std::vector<double> distances;
    distances.reserve(among.size());
    for (const int point : among) distances.push_back(instance.travel(step.from, point));
    const double least = std::ranges::min(distances);
    says(fmt::format("oint {} is the nearest of {} ", pick + 1, among.size()));
    says(fmt::format(", {} away", shortNumber(least)));
    const auto ties = std::ranges::count(distances, least);
    if (ties > 1) return says(fmt::format("of {} equally near", ties));
    REQUIRE_THAT(sentence, !ContainsSubstring("equally"));
  }

  void check(const Step& step) {
    const int pick = step.choice.point;
    const bool appends = step.outcome == Outcome::Appended;
    runs("append", appends);
    runs("close the route", !appends);
    runs("open a route", open.empty());
    if (pick >= 0) {
      method.isGrasp() ? checkGrasp(step) : checkSimpleRule(step);
      says(fmt::format("{} {} of {}", appends ? "takes" : "would take",
                       shortNumber(step.lengthWithPick), shortNumber(instance.tmax())));
    } else {
      says(unvisited.empty() ? "No unvisited point is left"
                             : fmt::format("of {} unvisited", unvisited.size()));
      says("length " + shortNumber(routeLength(instance, open)));
    }
    if (appends) {
      open.push_back(pick);
      std::erase(unvisited, pick);
      return;
    }
    says(fmt::format("route {} closes with score {}", step.route + 1,
                     shortNumber(evaluate(instance, {open}, "").routeScores[0])));
    open.clear();
  }
};

void auditRun(const InstancePtr& instance, const char* method, std::uint64_t seed) {
  Trace trace;
  const Solution solution = runMethod(*instance, parseMethod(method), seed, 0, &trace);
  Replay replay = replayOf(instance, method, seed);
  NarrationAudit audit{*instance, replay.method()};
  for (int index = 0; index < std::ssize(trace.steps); ++index) {
    CAPTURE(method, seed, index);
    const Step& step = trace.steps[index];
    replay.seek(index + 1);
    REQUIRE(replay.decision().open == audit.open);
    REQUIRE(replay.decision().inReach == step.inReach);
    REQUIRE(hasSameCandidates(replay.decision().candidates, step.candidates));
    REQUIRE(hasSameCandidates(replay.decision().restricted, step.restricted));
    audit.sentence = stepSentence(replay);
    audit.code = currentCode(replay);
    audit.check(step);
  }
  replay.seek(replay.lastStep());
  CHECK(replay.solution() == solution);
  CHECK(std::abs(replay.scoreSoFar() - solution.score) < 1e-9);
  if (!trace.pool.empty())
    CHECK(stepSentence(replay).ends_with(" " + shortNumber(solution.score) + "."));
}

}  // namespace

TEST_CASE("each step's lists, sentence and pseudocode agree with the heuristic's full trace") {
  const char* method =
      GENERATE("h1", "h1:close=full", "h2", "h2:close=full:keep=first", "h3",
               "h3:probability=0.1:close=full", "h3:probability=1", "h3:probability=0", "h4",
               "h4:p=1:greedy=added", "h4:p=30:greedy=step", "h5", "h5:alpha=0:keep=first",
               "h5:alpha=1:greedy=step", "h5:alpha=0.8:greedy=added");
  auditRun(builtInInstance("p5.3.r"), method, 1);
  for (int seed = 0; seed < 12; ++seed) {
    Random random(seed);
    auditRun(testing::awkwardInstance(random), method, seed);
  }
}

TEST_CASE("a day's playback speaks in minutes, and its timeline has the open route alone") {
  // 1 km at 4 km/h takes 15 minutes, so the wait is 45 and the way home ends at 1:15.
  const InstancePtr day = makeInstance({.points = {{0, 0}, {1, 0, 5, 0, "Mill", 1, 2}},
                                        .vehicles = 2,
                                        .tmax = 8,
                                        .speed = 4,
                                        .departure = 9});
  Replay replay = replayOf(day, "h2");
  replay.seek(1);
  CHECK_THAT(stepSentence(replay), ContainsSubstring("a wait of 45 min") &&
                                       ContainsSubstring("takes 1:15 of 8:00 hours"));
  CHECK(replay.solutionSoFar().routes == Routes{{1}});
  CHECK(shareOfBudgetText(*day, 8.001, 3) == "8.001 of 8");
}

TEST_CASE("the playback ends with the pool, then the routes that are kept") {
  // Each point lies 1 from the depot and at least 1.41 from the others, so a budget of 2 takes one.
  const InstancePtr cross = makeInstance(
      {.points = {{0, 0}, {1, 0, 5}, {0, 1, 9}, {-1, 0, 7}}, .vehicles = 2, .tmax = 2});
  Replay replay = replayOf(cross, "h4:p=1+improve");
  replay.seek(1);
  CHECK(
      stepSentence(replay) ==
      "Route 1 opens: the list holds the best 1 of 3 points that fit, down to g = 4.5, and point 3 "
      "with g = 4.5 is taken; with it and the way to the end, the route takes 2 of 2.");
  CHECK(replay.scoreSoFar() == 9);
  replay.seek(7);
  CHECK(stepSentence(replay) ==
        "The pool is complete, with 3 reachable points in 3 routes scoring from 5 to 9.");
  replay.seek(8);
  CHECK(stepSentence(replay) ==
        "With 2 vehicles, the best 2 of the 3 routes are kept: routes 1 (score 9) and 2 (score 7), "
        "for "
        "a total of 16.");
  CHECK(currentCode(replay) == "keep the best 2 routes\n");
  replay.seek(9);
  CHECK(replay.lastStep() == 9);
  CHECK(stepSentence(replay, &replay.solution()) ==
        "No move of local search helps, so the routes stay.");
  CHECK(currentCode(replay) == "improve them by local search\n");
}

TEST_CASE("a close call is told with enough decimals to be true") {
  CHECK(coinText(0.4996, 0.5) == "0.4996 < 0.5");
  CHECK(coinText(0.731, 0.5) == "0.73 ≥ 0.5");
  Replay replay =
      replayOf(makeInstance({.points = {{0, 0}, {1, 0, 1}, {-1, 0, 1}}, .tmax = 3.9999}), "h2");
  replay.seek(2);
  CHECK_THAT(stepSentence(replay), ContainsSubstring("would take 4 of 3.9999"));
}

TEST_CASE("the PointCount steps of the paper's example take 3, 2 and 1") {
  const PointCount count{
      {{1, 1, 1}, {3, 1, 1}, {1, 2, 1}}, {{1, 0, 3}, {2, 1, 2}, {0, 2, 1}}, 13, 13, 6};
  CHECK_FALSE(PointCountStep(count, 0).isStruckOut(0, 0));
  const PointCountStep first(count, 1), second(count, 2), end(count, 99);
  CHECK((first.isTaken(1, 0) && first.isStruckOut(0, 0) && first.isStruckOut(1, 2)));
  CHECK_FALSE((first.isStruckOut(1, 0) || first.isStruckOut(2, 1) || first.isTaken(2, 1)));
  CHECK_THAT(second.sentence(), ContainsSubstring("route 3 with route 2, which share 2 points"));
  CHECK(second.sum() == "matched = 3 + 2 = 5");
  CHECK(end.step == 4);
  CHECK_FALSE(end.current());
  CHECK(end.result() == "(13 + 13) / 2 − 6 = 7");
}
