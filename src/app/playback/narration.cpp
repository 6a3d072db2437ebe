#include "app/playback/narration.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "app/playback/decision_sentence.hpp"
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

std::string searchSentence(const Replay& replay, const Solution* searched) {
  const char* search = replay.method().scatter ? "Scatter search" : "Local search";
  if (!searched) return fmt::format("{} follows, and has no result yet.", search);
  return fmt::format("{}, whose moves are not played back, then takes the score from {} to {}.",
                     search, shortNumber(replay.solution().score), shortNumber(searched->score));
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
    default:
      return searchSentence(replay, searched);
  }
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

std::string raceSentence(std::span<const Replay> lanes) {
  double best = 0;
  bool isOver = true;
  for (const Replay& lane : lanes) {
    best = std::max(best, lane.scoreSoFar());
    isOver &= lane.phase() == Phase::Kept;
  }
  if (lanes.front().phase() == Phase::Ready) {
    return "Each heuristic takes one decision a step. Its score is that of the routes it would "
           "keep.";
  }
  std::vector<std::string> leaders, others;
  for (const Replay& lane : lanes) {
    const std::string name =
        shortName(lane.method()) + (isOver && !lane.solution().valid() ? " (not valid)" : "");
    const double score = lane.scoreSoFar();
    if (score == best) leaders.push_back(name);
    if (score != best) others.push_back(fmt::format("{} has {}", name, shortNumber(score)));
  }
  return fmt::format("{} {}{} with {}{}{}.", spokenList(leaders), isOver ? "win" : "lead",
                     leaders.size() == 1 ? "s" : "", shortNumber(best), others.empty() ? "" : "; ",
                     spokenList(others));
}

std::string playbackLimits(const Method& method) {
  if (!method.isTraced()) {
    return fmt::format(
        "Playback covers H1 to H5 and your rules. {} shows only its finished routes.",
        shortName(method));
  }
  if (method.scatter) {
    return "Playback covers the first member of the population, then jumps to the result of the "
           "scatter search.";
  }
  return method.improve ? "Playback covers the heuristic, then jumps to the result of local search."
                        : "";
}

std::string shortName(const Method& method) {
  return method.isRule() ? "Rule" : methodLabel({method.heuristic});
}

std::string titleOf(const Method& method) {
  if (!method.isRule()) return infoOf(method.heuristic).name;
  return method.name.empty() ? "Your rule" : method.name;
}

}  // namespace toplab
