#include <algorithm>
#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_floating_point.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>
#include <set>

#include "app/playback/narration.hpp"
#include "app/playback/pseudocode.hpp"
#include "app/playback/search_sentence.hpp"
#include "app/playback/slide.hpp"
#include "jobs/run_method.hpp"
#include "jobs/tasks/wire.hpp"
#include "model/built_in.hpp"
#include "model/validator.hpp"
#include "search/improve.hpp"
#include "support/instances.hpp"
#include "support/rule_instances.hpp"

using namespace toplab;
using Catch::Matchers::ContainsSubstring;
using Catch::Matchers::WithinAbs;

namespace {

// As a worker would send it.
Replay sentReplay(const InstancePtr& instance, std::string_view method, std::uint64_t seed) {
  const RecordTask task{instance, parseMethod(method), seed};
  return {task, wire::unpack<Recording>(wire::pack(task.run()))};
}

void forPlaybackInstances(int withRules, const auto& check) {
  check(builtInInstance("p5.3.r"), 1);
  check(builtInInstance("clustered-100"), 2);
  for (int seed = 0; seed < withRules; ++seed) {
    CAPTURE(seed);
    Random random(seed, 16);
    check(testing::instanceWithRules(random, testing::ruleMix(seed % testing::kRuleMixes), 16),
          seed);
  }
}

void checkThatStepIsShown(const Replay& replay) {
  REQUIRE(std::ranges::any_of(pseudocode(replay), &CodeLine::isCurrent));
  const std::string svg =
      slideSvg({&replay, 1}, nullptr, Camera::showingReach(replay.instance()), "");
  REQUIRE_THAT(svg, !ContainsSubstring("nan") && !ContainsSubstring("inf"));
}

double travelOn(const Instance& instance, const std::vector<MoveDetail::Link>& links) {
  double total = 0;
  for (const auto& [from, to] : links) total += instance.cost(from, to);
  return total;
}

void checkMove(const SearchReplay& search) {
  const Instance& instance = search.instance();
  const MoveDetail& detail = search.move();
  const MoveKind kind = detail.move.kind;
  CAPTURE(searchStepSentence(search));
  if (!instance.hasRules() && instance.isSymmetric() && kind != MoveKind::DropRepeats) {
    const double change = search.solution().totalLength() - search.beforeMove().totalLength();
    REQUIRE_THAT(detail.addedLength, WithinAbs(change, 1e-9));
    REQUIRE_THAT(travelOn(instance, detail.joined) - travelOn(instance, detail.cut),
                 WithinAbs(change, 1e-9));
  }
  if (kind <= MoveKind::SwapTails)
    REQUIRE((detail.added.empty() && detail.dropped.empty() && detail.gain == 0));
  if (kind <= MoveKind::SwapTails && !instance.rules().missingLegs) REQUIRE(detail.addedLength < 0);
  if (kind == MoveKind::Reverse) {
    const RouteEdit& edit = detail.move.edits.at(0);
    const auto old = search.beforeMove().routes[edit.route].begin() + edit.first;
    REQUIRE(std::equal(old, old + edit.erased, edit.inserted.rbegin(), edit.inserted.rend()));
    REQUIRE(
        searchStepSentence(search).starts_with("2-opt reverses " + std::to_string(edit.erased)));
  }
  if (kind == MoveKind::Swap) REQUIRE(detail.transferred.size() == 2);
  if (kind == MoveKind::Insert) REQUIRE((detail.gain > 0 && detail.dropped.empty()));
  if (kind == MoveKind::Exchange)
    REQUIRE((detail.added.size() == 1 && detail.dropped.size() == 1 && detail.gain >= 0));
  if (kind == MoveKind::Drop) REQUIRE((detail.added.empty() && detail.dropped.size() == 1));
  if (kind == MoveKind::DropRepeats) REQUIRE((!detail.dropped.empty() && detail.gain == 0));
  if (kind == MoveKind::TrimToRules) REQUIRE((detail.added.empty() && !detail.dropped.empty()));
}

void checkCrossing(const SearchReplay& search) {
  const Combination& combination = *search.combination();
  const int route = search.crossedRoute();
  const auto [routeOfY, startsWithX, headStops] = combination.crossovers[route];
  Route first = combination.x[route], second = combination.y[routeOfY];
  if (!startsWithX) std::swap(first, second);
  const Route& stops = search.solution().routes[route];
  REQUIRE(std::equal(stops.begin(), stops.begin() + headStops, first.begin()));
  // A round trip may be followed backwards.
  REQUIRE((std::equal(stops.rbegin(), stops.rend() - headStops, second.rbegin()) ||
           std::equal(stops.rbegin(), stops.rend() - headStops, second.begin())));
}

}  // namespace

TEST_CASE("H6's playback inserts what the run did, at the values that it gives") {
  int ways = 0;
  forPlaybackInstances(640, [&](const InstancePtr& instance, int seed) {
    Replay replay = sentReplay(instance, "h6:p=3", seed);
    Solution before = replay.solutionSoFar();
    for (int step = 1; step < replay.lastStep(); ++step) {
      replay.seek(step);
      const StepDetail& decision = replay.decision();
      const Solution after = replay.solutionSoFar();
      REQUIRE(after.canBeDriven());
      REQUIRE(decision.lengthWithPick == after.lengths[decision.route]);
      if (seed < 64) checkThatStepIsShown(replay);
      const double detour = after.totalLength() - std::exchange(before, after).totalLength();
      ways += decision.choice.rule == Rule::ShortestWay;
      if (decision.choice.rule == Rule::ShortestWay) continue;
      const int pick = decision.choice.point;
      const Route& route = after.routes[decision.route];
      const auto next = std::ranges::find(route, pick) + 1;
      REQUIRE(decision.to == (next == route.end() ? instance->end() : *next));
      REQUIRE(std::ranges::count(decision.restricted, pick, &Candidate::point) == 1);
      if (instance->hasWindows() || detour < 1e-9) continue;
      REQUIRE_THAT(decision.value() * detour / instance->score(pick), WithinAbs(1, 1e-5));
    }
    REQUIRE(before.routes == runMethod(*instance, parseMethod("h6:p=3"), seed, 0).routes);
  });
  CHECK(ways > 0);
}

TEST_CASE("the moves that are played back lead to local search's result, and are what they say") {
  std::set<MoveKind> seen;
  forPlaybackInstances(1280, [&](const InstancePtr& instance, int seed) {
    Replay replay = sentReplay(instance, "h1+improve", seed);
    Solution last = replay.solution();
    for (int step = replay.keptStep() + 1; step < replay.lastStep(); ++step) {
      replay.seek(step);
      const SearchReplay& search = replay.search();
      REQUIRE(search.beforeMove().routes == std::exchange(last, search.solution()).routes);
      checkMove(search);
      if (seen.insert(search.move().move.kind).second || seed < 64) checkThatStepIsShown(replay);
    }
    REQUIRE(last.routes == runMethod(*instance, replay.method(), seed, 0).routes);
    replay.seek(replay.keptStep() + 1);
    if (replay.phase() == Phase::Searching)
      REQUIRE(replay.search().beforeMove().routes == replay.solution().routes);
  });
  using enum MoveKind;
  for (const MoveKind kind : {Reverse, Relocate, Swap, SwapTails, Insert, Exchange, Drop,
                              RestartFromRequired, RestartFromPlan, KeepEarlier}) {
    CAPTURE(kind);
    CHECK(seen.contains(kind));
  }
}

TEST_CASE("a combination is played back from its parents to the child that the search made") {
  int combinations = 0;
  forPlaybackInstances(128, [&](const InstancePtr& instance, int seed) {
    Replay replay = sentReplay(instance, "h1:iterations=80+scatter", seed);
    const Combination* combination = replay.search().combination();
    const Solution result = runMethod(*instance, replay.method(), seed, 0);
    if (!combination) {
      replay.seek(kScatterIterations);
      if (!instance->reachable().empty())
        REQUIRE_THAT(stepSentence(replay, &result), ContainsSubstring("none of them combined"));
      return;
    }
    ++combinations;
    for (int step = replay.keptStep() + 1; step < replay.lastStep(); ++step) {
      replay.seek(step);
      const SearchReplay& search = replay.search();
      if (search.phase() == SearchPhase::Crossing) checkCrossing(search);
      if (search.phase() == SearchPhase::Moving) checkMove(search);
      if (!search.solution().valid() && search.phase() != SearchPhase::Parents)
        REQUIRE_THAT(stepScoreText(replay, nullptr), ContainsSubstring("not valid"));
      checkThatStepIsShown(replay);
    }
    const Solution& child = replay.search().solution();
    REQUIRE(replay.search().phase() == SearchPhase::Child);
    REQUIRE(child.routes == LocalSearch(*instance).improve(combination->repair.start()));
    REQUIRE_FALSE(child.betterThan(result));
  });
  CHECK(combinations > 20);
}

TEST_CASE("a move's sentence has what is cut, what is joined and what it gains") {
  // On a 3 by 4 rectangle, both diagonals (5 each) give way to two sides of 4, and save 2.
  const InstancePtr box =
      makeInstance({.points = {{0, 0}, {3, 0, 1}, {3, 4, 1}, {0, 4, 1}, {-1, 2, 7}}, .tmax = 16});
  MoveLog log;
  LocalSearch(*box).improve({{1, 3, 2}}, &log);
  SearchReplay search(box, log, std::nullopt);
  REQUIRE(search.steps() == 2);
  search.seek(1);
  CHECK(searchStepSentence(search) ==
        "Or-opt reorders route 1. This cuts 2–4 and 3–end, and joins 2–3 and 4–end. It "
        "saves 2 in length.");
  // Two legs of √5 in place of one of 4.
  search.seek(2);
  CHECK(searchStepSentence(search) ==
        "Route 1 has room for point 5. This cuts 4–end, and joins 4–5 and 5–end. It gains 7 in "
        "score and adds 0.47 in length.");
}

TEST_CASE("a full log of moves still ends at the result") {
  MoveLog log(Routes{{1}});
  for (int move = 0; move < MoveLog::kMostMoves + 5; ++move)
    log.note(MoveKind::Exchange, {{2 + move % 2}});
  log.close({{7, 8}});
  Routes routes = log.start();
  for (const Move& move : log.moves()) move.applyTo(routes);
  CHECK(routes == Routes{{7, 8}});
  CHECK(log.moves().size() == MoveLog::kMostMoves + 1);
  CHECK(log.moves().back().kind == MoveKind::Rest);
}
