#include "app/playback/narration.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "app/playback/decision_sentence.hpp"
#include "app/playback/search_sentence.hpp"
#include "io/write/describe.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

std::string poolSentence(const Replay& replay) {
  if (replay.pool().empty()) return "No point fits a route of its own, so the pool stays empty.";
  return fmt::format("The pool is complete, with {} in {} scoring from {} to {}.",
                     counted(countVisits(replay.pool()), "reachable point"),
                     counted(std::ssize(replay.pool()), "route"),
                     shortNumber(std::ranges::min(replay.poolScores())),
                     shortNumber(std::ranges::max(replay.poolScores())));
}

std::string requiredSentence(const Replay& replay) {
  if (!replay.solution().valid()) return " But a required point is missed, so it is not valid.";
  const bool hasChosen = replay.kept().size() < replay.pool().size();
  return hasChosen && !replay.instance().required().empty()
             ? " Routes with a required point go first."
             : "";
}

std::string keepingSentence(const Replay& replay) {
  constexpr size_t kMostNamed = 6;
  const std::vector<int>& kept = replay.kept();
  const std::string total = shortNumber(replay.solution().score);
  if (replay.inserts())
    return fmt::format("No other point fits any route, so the score is {}.", total);
  if (kept.size() == replay.pool().size()) {
    return fmt::format("There is a vehicle for every route of the pool, so the score is {}.",
                       total);
  }
  std::vector<std::string> names;
  names.reserve(kept.size());
  for (const int place : kept) {
    names.push_back(
        fmt::format("{} (score {})", place + 1, shortNumber(replay.poolScores()[place])));
  }
  const bool isOne = kept.size() == 1;
  return fmt::format(
      "With {}, the {} {} of the {} routes {} kept{}, for a total of {}.",
      counted(replay.instance().vehicles(), "vehicle"),
      replay.method().keeping == Keeping::Best ? "best" : "first", kept.size(),
      replay.pool().size(), isOne ? "is" : "are",
      kept.size() > kMostNamed ? "" : (isOne ? ": route " : ": routes ") + spokenList(names),
      total);
}

std::string searchResultSentence(const Replay& replay, const Solution* searched) {
  const bool isScatter = replay.method().scatter;
  if (!searched)
    return fmt::format("{} search has no result yet.", isScatter ? "Scatter" : "Local");
  const std::string scores =
      fmt::format("the score from {} to {}", shortNumber(replay.solution().score),
                  shortNumber(searched->score));
  if (isScatter) {
    return fmt::format(
        "With {}, {}, scatter search takes {}.",
        counted(iterationsOfRun(replay.method()), "solution"),
        replay.search().combination() ? "built or combined" : "none of them combined", scores);
  }
  if (replay.search().steps() == 0) return "No move of local search helps, so the routes stay.";
  return fmt::format("No move helps any more. Local search has taken {}.", scores);
}

bool isRaceOver(std::span<const Replay> lanes) {
  return std::ranges::all_of(lanes, [](const Replay& lane) { return lane.phase() == Phase::Kept; });
}

std::string laneName(std::span<const Replay> lanes, const Replay& lane) {
  return shortName(lane.method()) +
         (isRaceOver(lanes) && !lane.solution().valid() ? " (not valid)" : "");
}

}  // namespace

std::string stepSentence(const Replay& replay, const Solution* searched) {
  const Instance& instance = replay.instance();
  if (instance.reachable().empty()) return whyNothingIsReachable(instance);
  const std::string points = counted(std::ssize(instance.reachable()), "reachable point");
  switch (replay.phase()) {
    case Phase::Ready:
      if (replay.inserts()) {
        return fmt::format(
            "{} will insert one of {} after another, each at its cheapest place in any route, "
            "until none fits.",
            titleOf(replay.method()), points);
      }
      return fmt::format(
          "{} will put {} into routes of length at most {}{}, one route after another, and then "
          "keep up to {}.",
          titleOf(replay.method()), points, shortNumber(instance.tmax()),
          budgetUnit(instance.data()), instance.vehicles());
    case Phase::Deciding:
      return decisionSentence(replay);
    case Phase::Pooled:
      return poolSentence(replay);
    case Phase::Kept:
      return keepingSentence(replay) + requiredSentence(replay);
    case Phase::Searching:
      return searchStepSentence(replay.search());
    default:
      return searchResultSentence(replay, searched);
  }
}

std::string stepScoreText(const Replay& replay, const Solution* searched) {
  if (replay.phase() < Phase::Kept) return "Score so far " + shortNumber(replay.scoreSoFar());
  const bool isSearching = replay.phase() == Phase::Searching;
  if (isSearching && replay.search().phase() == SearchPhase::Parents) return "Two parents";
  const Solution solution =
      replay.phase() == Phase::Searched && searched ? *searched : replay.solutionSoFar();
  return "Score " + shortNumber(solution.score) +
         (solution.valid() ? ""
          : isSearching    ? ", not valid yet"
                           : ", not valid");
}

std::string stepHeadline(const Replay& replay) {
  const StepDetail& step = replay.decision();
  if (replay.phase() == Phase::Ready) return "Ready";
  if (replay.phase() == Phase::Pooled)
    return "Pool of " + counted(std::ssize(replay.pool()), "route");
  if (replay.inserts()) return counted(countVisits(replay.routesSoFar()), "point");
  if (replay.phase() != Phase::Deciding) {
    return fmt::format("Kept {} of {}", replay.kept().size(), replay.pool().size());
  }
  if (step.outcome != Outcome::Appended) return fmt::format("Route {} closes", step.route + 1);
  return fmt::format("Route {}, stop {}", step.route + 1, step.open.size() + 1);
}

double leadingScore(std::span<const Replay> lanes) {
  double best = 0;
  for (const Replay& lane : lanes) best = std::max(best, lane.scoreSoFar());
  return best;
}

std::string raceHeadline(std::span<const Replay> lanes) {
  const double best = leadingScore(lanes);
  std::vector<std::string> leaders;
  for (const Replay& lane : lanes) {
    if (lane.scoreSoFar() == best) leaders.push_back(laneName(lanes, lane));
  }
  return fmt::format("{} {}{} with {}", spokenList(leaders), isRaceOver(lanes) ? "win" : "lead",
                     leaders.size() == 1 ? "s" : "", shortNumber(best));
}

std::string raceSentence(std::span<const Replay> lanes) {
  if (lanes.front().phase() == Phase::Ready) {
    return "Each heuristic takes one decision a step. Its score is that of the routes it would "
           "keep.";
  }
  const double best = leadingScore(lanes);
  std::vector<std::string> others;
  for (const Replay& lane : lanes) {
    const double score = lane.scoreSoFar();
    if (score != best)
      others.push_back(fmt::format("{} has {}", laneName(lanes, lane), shortNumber(score)));
  }
  return raceHeadline(lanes) + (others.empty() ? "" : "; ") + spokenList(others) + ".";
}

std::string shortName(const Method& method) {
  return method.isRule() ? "Rule" : methodLabel({method.heuristic});
}

std::string titleOf(const Method& method) {
  if (!method.isRule()) return infoOf(method.heuristic).name;
  return method.name.empty() ? "Your rule" : method.name;
}

}  // namespace toplab
