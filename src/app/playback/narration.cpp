#include "app/playback/narration.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/write/describe.hpp"
#include "model/text.hpp"
#include "model/validator.hpp"

namespace toplab {
namespace {

std::string pointsThatFitText(const StepDetail& step) {
  const long long count = std::ssize(step.inReach);
  return counted(count, "point") + (count == 1 ? " that fits" : " that fit");
}

// For h1 to h3. It begins in lower case, as the coin may come before it.
std::string simplePickClause(const Replay& replay, const std::string& pick) {
  const StepDetail& step = replay.decision();
  const bool onlyFitting = replay.method().closing == Closing::WhenNothingFits;
  const std::string among =
      onlyFitting ? pointsThatFitText(step) : counted(step.unvisited, "unvisited point");
  if (step.choice.rule == Rule::Uniform) {
    return fmt::format("point {} is drawn at random from {}", pick, among);
  }
  const std::string tie =
      step.equallyNear == 0
          ? ""
          : fmt::format(" (the last in the file of {} equally near)", step.equallyNear + 1);
  return fmt::format("point {} is the nearest of {}, {}{} away{}", pick, among,
                     shortNumber(replay.instance().travel(step.from, step.choice.point)),
                     budgetUnit(replay.instance().data()), tie);
}

std::string graspPickClause(const StepDetail& step, const std::string& pick) {
  const double value =
      std::ranges::find(step.restricted, step.choice.point, &Candidate::point)->value;
  const std::string drawn = fmt::format("point {} with g = {} is {}", pick, greedyText(value),
                                        step.restricted.size() == 1 ? "taken" : "drawn from it");
  const std::string list = fmt::format("{} of {}", step.restricted.size(), pointsThatFitText(step));
  if (step.choice.rule == Rule::BestFew) {
    return fmt::format("the list holds the best {}, down to g = {}, and {}", list,
                       greedyText(step.choice.threshold), drawn);
  }
  const auto [low, high] = std::ranges::minmax(step.candidates, {}, &Candidate::value);
  return fmt::format(
      "with α = {1} the threshold is {0} + {1} × ({2} − {0}) = {3}, so the list holds {4}, and {5}",
      greedyText(low.value), shortNumber(step.choice.alpha, 3), greedyText(high.value),
      greedyText(step.choice.threshold), list, drawn);
}

std::string pickClause(const Replay& replay) {
  const StepDetail& step = replay.decision();
  const std::string pick = pointLabel(replay.instance(), step.choice.point);
  std::string clause =
      replay.method().isGrasp() ? graspPickClause(step, pick) : simplePickClause(replay, pick);
  if (step.open.empty()) return fmt::format("Route {} opens: {}", step.route + 1, clause);
  if (step.choice.coin) {
    return fmt::format("The coin ({}) says {}: {}",
                       coinText(*step.choice.coin, replay.method().nearestProbability),
                       step.choice.rule == Rule::Nearest ? "nearest" : "random", clause);
  }
  clause.front() = static_cast<char>(clause.front() - 'a' + 'A');
  return clause;
}

std::string decisionSentence(const Replay& replay) {
  const StepDetail& step = replay.decision();
  const Instance& instance = replay.instance();
  const auto ofBudget = [&](double length, int decimals = 2) {
    return fmt::format("{} of {}{}", shortNumber(length, decimals),
                       shortNumber(instance.tmax(), decimals), budgetUnit(instance.data()));
  };
  const std::string closes = fmt::format("route {} closes with score {}", step.route + 1,
                                         shortNumber(replay.poolScores()[step.route]));
  if (step.outcome == Outcome::Appended) {
    return fmt::format("{}; with it and the way to the end, the route takes {}.",
                       pickClause(replay), ofBudget(step.lengthWithPick));
  }
  if (step.outcome == Outcome::ClosedByMisfit) {
    return fmt::format(
        "{}, but the route would take {}, so {}{}.", pickClause(replay),
        ofBudget(step.lengthWithPick, decimalsToTellApart(step.lengthWithPick, instance.tmax())),
        closes, step.inReach.empty() ? "" : ", leaving " + pointsThatFitText(step));
  }
  const std::string reason =
      step.outcome == Outcome::ClosedAsAllVisited
          ? "No unvisited point is left"
          : fmt::format("Nothing fits any more, of {}", counted(step.unvisited, "unvisited point"));
  return fmt::format("{}, so {} and length {}.", reason, closes,
                     ofBudget(routeLength(instance, step.open)));
}

std::string keepingSentence(const Replay& replay) {
  constexpr size_t kMostNamed = 6;
  const std::vector<int>& kept = replay.kept();
  const std::string total = shortNumber(replay.solution().score);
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
      return fmt::format(
          "{} will put {} into routes of length at most {}{}, one route after another, and then "
          "keep up to {}.",
          infoOf(replay.method().heuristic).name, points, shortNumber(instance.tmax()),
          budgetUnit(instance.data()), instance.vehicles());
    case Phase::Deciding:
      return decisionSentence(replay);
    case Phase::Pooled:
      return fmt::format("The pool is complete, with {} in {} scoring from {} to {}.", points,
                         counted(std::ssize(replay.pool()), "route"),
                         shortNumber(std::ranges::min(replay.poolScores())),
                         shortNumber(std::ranges::max(replay.poolScores())));
    case Phase::Kept:
      return keepingSentence(replay);
    default:
      return searchSentence(replay, searched);
  }
}

std::string stepHeadline(const Replay& replay) {
  const StepDetail& step = replay.decision();
  if (replay.phase() == Phase::Ready) return "Ready";
  if (replay.phase() == Phase::Pooled)
    return "Pool of " + counted(std::ssize(replay.pool()), "route");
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
    const std::string name = shortName(lane.method().heuristic);
    const double score = lane.scoreSoFar();
    if (score == best) leaders.push_back(name);
    if (score != best) others.push_back(fmt::format("{} has {}", name, shortNumber(score)));
  }
  return fmt::format("{} {}{} with {}{}{}.", spokenList(leaders), isOver ? "win" : "lead",
                     leaders.size() == 1 ? "s" : "", shortNumber(best), others.empty() ? "" : "; ",
                     spokenList(others));
}

std::string playbackLimits(const Method& method) {
  if (!method.usesPool()) return "Playback covers H1 to H5. H6 shows only its finished routes.";
  if (method.scatter) {
    return "Playback covers the first member of the population, then jumps to the result of the "
           "scatter search.";
  }
  return method.improve ? "Playback covers the heuristic, then jumps to the result of local search."
                        : "";
}

std::string greedyText(double value) {
  return value >= 100 && value < 1e6 ? shortNumber(value, 0) : fmt::format("{:.3g}", value);
}

std::string coinText(double coin, double probability) {
  const int decimals = decimalsToTellApart(coin, probability);
  return fmt::format("{} {} {}", shortNumber(coin, decimals), coin < probability ? "<" : "≥",
                     shortNumber(probability, decimals));
}

std::string shortName(Heuristic heuristic) {
  return fmt::format("H{}", static_cast<int>(heuristic));
}

}  // namespace toplab
