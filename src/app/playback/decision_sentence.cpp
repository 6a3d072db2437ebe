#include "app/playback/decision_sentence.hpp"

#include <fmt/core.h>

#include "app/rule/rule_choices.hpp"
#include "construct/formula/rule_values.hpp"
#include "construct/restricted_list.hpp"
#include "io/write/describe.hpp"
#include "model/text.hpp"
#include "model/units.hpp"
#include "model/validator.hpp"

namespace toplab {
namespace {

std::string pointsThatFitText(const StepDetail& step) {
  const long long count = std::ssize(step.inReach);
  return counted(count, "point") + (count == 1 ? " that fits" : " that fit");
}

// A day that goes by the clock has minutes, as its timeline does.
std::string waySpanText(const InstanceData& data, double span) {
  return data.departure ? shortSpanText(data, span, 0) : shortNumber(span).append(budgetUnit(data));
}

// For h1 to h3. It begins in lower case, as the coin may come before it.
std::string simplePickClause(const Replay& replay, const std::string& pick) {
  const StepDetail& step = replay.decision();
  const bool onlyFitting = replay.method().closing == Closing::WhenNothingFits;
  const std::string among =
      onlyFitting ? pointsThatFitText(step)
                  : counted(step.eligible, "unvisited point") +
                        (step.eligible < step.unvisited ? " that the rules allow" : "");
  if (step.choice.rule == Rule::Uniform) {
    return fmt::format("point {} is drawn at random from {}", pick, among);
  }
  const std::string tie =
      step.equallyNear == 0
          ? ""
          : fmt::format(" (the last in the file of {} equally near)", step.equallyNear + 1);
  const Instance& instance = replay.instance();
  return fmt::format(
      "point {} is the nearest of {}, {} away{}{}", pick, among,
      waySpanText(instance.data(), instance.travel(step.from, step.choice.point) + step.wait),
      step.wait > 0 ? " with the wait" : "", tie);
}

std::string graspPickClause(const Replay& replay, const std::string& pick) {
  const StepDetail& step = replay.decision();
  const bool takesTheBest = replay.method().isRule() && pickingOf(replay.method()) == Picking::Best;
  const std::string value =
      (step.working.empty() ? "" : step.working + " = ") + greedyText(step.value());
  if (takesTheBest) {
    return fmt::format("point {} is the best of {}, with g = {}", pick, pointsThatFitText(step),
                       value);
  }
  const std::string drawn = fmt::format("point {} with g = {} is {}", pick, value,
                                        step.restricted.size() == 1 ? "taken" : "drawn from it");
  const std::string list = fmt::format("{} of {}", step.restricted.size(), pointsThatFitText(step));
  if (step.choice.rule == Rule::BestFew) {
    return fmt::format("the list holds the best {}, down to g = {}, and {}", list,
                       greedyText(step.choice.threshold), drawn);
  }
  const auto [low, high] = rangeOfValues(step.candidates);
  return fmt::format(
      "with α = {1} the threshold is {0} + {1} × ({2} − {0}) = {3}, so the list holds {4}, and {5}",
      greedyText(low), shortNumber(step.choice.alpha, 3), greedyText(high),
      greedyText(step.choice.threshold), list, drawn);
}

std::string pickClause(const Replay& replay) {
  const StepDetail& step = replay.decision();
  const std::string pick = pointLabel(replay.instance(), step.choice.point);
  std::string clause =
      step.candidates.empty() ? simplePickClause(replay, pick) : graspPickClause(replay, pick);
  if (step.open.empty() && !replay.inserts())
    return fmt::format("Route {} opens: {}", step.route + 1, clause);
  if (step.choice.coin) {
    return fmt::format("The coin ({}) says {}: {}",
                       coinText(*step.choice.coin, replay.method().nearestProbability),
                       step.choice.rule == Rule::Nearest ? "nearest" : "random", clause);
  }
  clause.front() = static_cast<char>(clause.front() - 'a' + 'A');
  return clause;
}

std::string insertionSentence(const Replay& replay, const std::string& length) {
  const StepDetail& step = replay.decision();
  const auto stop = [&](int point, const char* depot) {
    const Instance& instance = replay.instance();
    return instance.isDepot(point) ? depot : "point " + pointLabel(instance, point);
  };
  if (step.choice.rule == Rule::ShortestWay) {
    return fmt::format(
        "No point fits by itself, so route {} takes the shortest way through {}, which takes {}.",
        step.route + 1, counted(std::ssize(step.way), "point"), length);
  }
  return fmt::format("{}; it goes between {} and {} in route {}, which then takes {}.",
                     pickClause(replay), stop(step.from, "the start"), stop(step.to, "the end"),
                     step.route + 1, length);
}

std::string plannedStopSentence(const Replay& replay) {
  const StepDetail& step = replay.decision();
  const int stop = step.choice.point;
  return fmt::format(
      "{}, so route {} makes its next planned stop: point {}, which {}.",
      step.inReach.empty() ? "No other point fits before it" : "The pick did not fit",
      step.route + 1, pointLabel(replay.instance(), stop),
      replay.instance().point(stop).required ? "is required" : "is on the only way");
}

}  // namespace

std::string decisionSentence(const Replay& replay) {
  const StepDetail& step = replay.decision();
  const Instance& instance = replay.instance();
  const auto ofBudget = [&](double length, int decimals = 2) {
    return shareOfBudgetText(instance, length, decimals).append(budgetUnit(instance.data()));
  };
  if (replay.inserts()) return insertionSentence(replay, ofBudget(step.lengthWithPick));
  if (step.choice.rule == Rule::Planned) return plannedStopSentence(replay);
  const std::string closes = fmt::format("route {} closes with score {}", step.route + 1,
                                         shortNumber(replay.poolScores()[step.route]));
  if (step.outcome == Outcome::Appended) {
    const std::string wait =
        step.wait > 0 ? ", a wait of " + waySpanText(instance.data(), step.wait) : "";
    return fmt::format("{}; with it{}{}, the route takes {}.", pickClause(replay), wait,
                       instance.endsAnywhere() ? "" : " and the way to the end",
                       ofBudget(step.lengthWithPick));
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

std::string shareOfBudgetText(const Instance& instance, double length, int decimals) {
  const std::string used = hoursAndMinutes(length), budget = hoursAndMinutes(instance.tmax());
  // Minutes would hide a near miss.
  if (instance.data().departure && (used != budget || length <= instance.tmax()))
    return fmt::format("{} of {}", used, budget);
  return fmt::format("{} of {}", shortNumber(length, decimals),
                     shortNumber(instance.tmax(), decimals));
}

std::string greedyText(double value) {
  if (value == kNoValue) return "none";
  if (std::abs(value) >= kGreatestValue) return value > 0 ? "∞" : "-∞";
  if (value < 0) return '-' + greedyText(-value);
  if (value == 0) return "0";
  return value >= 100 && value < 1e6 ? shortNumber(value, 0) : fmt::format("{:.3g}", value);
}

std::string coinText(double coin, double probability) {
  const int decimals = decimalsToTellApart(coin, probability);
  return fmt::format("{} {} {}", shortNumber(coin, decimals), coin < probability ? "<" : "≥",
                     shortNumber(probability, decimals));
}

}  // namespace toplab
