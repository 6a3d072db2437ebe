#include "app/playback/search_sentence.hpp"

#include <fmt/core.h>

#include "app/playback/decision_sentence.hpp"
#include "io/write/describe.hpp"
#include "model/text.hpp"
#include "model/validator.hpp"

namespace toplab {
namespace {

constexpr size_t kMostListed = 4;

std::string pointsText(const Instance& instance, const std::vector<int>& points) {
  if (points.size() == 1) return "point " + pointLabel(instance, points.front());
  if (points.empty() || points.size() > kMostListed) return counted(std::ssize(points), "point");
  std::vector<std::string> numbers;
  numbers.reserve(points.size());
  for (const int point : points) numbers.push_back(std::to_string(point + 1));
  return "points " + spokenList(numbers);
}

std::string linksText(const Instance& instance, const std::vector<MoveDetail::Link>& links) {
  if (links.size() > kMostListed) return counted(std::ssize(links), "leg");
  const auto name = [&](int stop, const char* depot) {
    return instance.isDepot(stop) ? depot : std::to_string(stop + 1);
  };
  std::vector<std::string> names;
  names.reserve(links.size());
  for (const auto& [from, to] : links) names.push_back(name(from, "start") + "–" + name(to, "end"));
  return spokenList(names);
}

std::string droppingClause(const SearchReplay& search) {
  const Instance& instance = search.instance();
  const int route = search.move().move.edits.front().route;
  const std::string point = pointsText(instance, search.move().dropped);
  const double length = search.beforeMove().lengths[route];
  if (instance.fits(length))
    return fmt::format("Route {} drops {}, which scores nothing", route + 1, point);
  return fmt::format(
      "Route {} takes {}, so it drops {}, which scores least for its detour", route + 1,
      shareOfBudgetText(instance, length, decimalsToTellApart(length, instance.tmax())), point);
}

std::string relocationClause(const SearchReplay& search) {
  const MoveDetail& detail = search.move();
  const std::vector<RouteEdit>& edits = detail.move.edits;
  if (edits.size() == 1) return fmt::format("Or-opt reorders route {}", edits[0].route + 1);
  const bool firstGives = std::ssize(edits[0].inserted) < edits[0].erased;
  return fmt::format("Or-opt moves {} from route {} to route {}",
                     pointsText(search.instance(), detail.transferred),
                     edits[firstGives ? 0 : 1].route + 1, edits[firstGives ? 1 : 0].route + 1);
}

std::string moveClause(const SearchReplay& search) {
  const Instance& instance = search.instance();
  const MoveDetail& detail = search.move();
  const std::vector<RouteEdit>& edits = detail.move.edits;
  const int route = edits.front().route + 1, other = edits.back().route + 1;
  const std::string added = pointsText(instance, detail.added),
                    dropped = pointsText(instance, detail.dropped);
  switch (detail.move.kind) {
    case MoveKind::Reverse:
      return fmt::format("2-opt reverses {} stops of route {}", edits.front().erased, route);
    case MoveKind::Relocate:
      return relocationClause(search);
    case MoveKind::Swap:
      return fmt::format("Routes {} and {} swap {}", route, other,
                         pointsText(instance, detail.transferred));
    case MoveKind::SwapTails:
      return fmt::format("Routes {} and {} are joined crosswise", route, other);
    case MoveKind::Insert:
      return fmt::format("Route {} has room for {}", route, added);
    case MoveKind::Exchange:
      return fmt::format("Route {} visits {} in place of {}", route, added, dropped);
    case MoveKind::Drop:
      return droppingClause(search);
    case MoveKind::DropRepeats:
      return fmt::format("Only the first visit counts, so the child drops each repeat of {}",
                         dropped);
    case MoveKind::TrimToRules:
      return fmt::format("To keep to the rules and the budget, {} must go", dropped);
    case MoveKind::ServeRequired:
      return fmt::format("Route {} takes in {}, {}{}", route, added,
                         detail.added.size() == 1 ? "which is required" : "to reach a required one",
                         detail.dropped.empty() ? "" : ", and drops " + dropped);
    case MoveKind::RestartFromRequired:
      return "A required point is still missed, so the search starts again from the required stops";
    case MoveKind::RestartFromPlan:
      return "A required point is still missed, so the search starts again from the planned routes";
    case MoveKind::KeepEarlier:
      return "Routes that it had before were no worse, so the search returns to them";
    default:
      return "The remaining moves are too many to record, so they come in one step";
  }
}

std::string moveSentence(const SearchReplay& search) {
  const Instance& instance = search.instance();
  const MoveDetail& detail = search.move();
  std::vector<std::string> effects;
  if (detail.gain != 0) {
    const double change = std::abs(detail.gain);
    effects.push_back(fmt::format("{} {} in score", detail.gain > 0 ? "gains" : "loses",
                                  shortNumber(change, decimalsToTellApart(change, 0))));
  }
  if (const double change = std::abs(detail.addedLength); change > 1e-12 * instance.tmax()) {
    effects.push_back(fmt::format("{} {} in length{}", detail.addedLength > 0 ? "adds" : "saves",
                                  spansApart(instance.data(), change, 0).first,
                                  instance.hasWindows() ? ", waits aside" : ""));
  }
  std::string legs;
  if (!detail.cut.empty()) legs = "cuts " + linksText(instance, detail.cut);
  if (!detail.joined.empty())
    legs += (legs.empty() ? "joins " : ", and joins ") + linksText(instance, detail.joined);
  return moveClause(search) + "." + (legs.empty() ? "" : " This " + legs + ".") +
         (effects.empty() ? "" : " It " + spokenList(effects) + ".");
}

std::string crossingSentence(const SearchReplay& search) {
  const int route = search.crossedRoute();
  const auto [routeOfY, startsWithX, headStops] = search.combination()->crossovers[route];
  std::string head = fmt::format("A's route {}", route + 1),
              tail = fmt::format("B's route {}", routeOfY + 1);
  if (!startsWithX) std::swap(head, tail);
  const Route& stops = search.log().start()[route];
  if (headStops == 0 || headStops == std::ssize(stops)) {
    return fmt::format("The child's route {} is {} whole, as {} is empty.", route + 1,
                       headStops == 0 ? tail : head, headStops == 0 ? head : tail);
  }
  const int last = stops[headStops - 1], next = stops[headStops];
  return fmt::format(
      "The child's route {} follows {} to point {}, drawn at random, and then {}{}.", route + 1,
      head, pointLabel(search.instance(), last), tail,
      last == next ? ", which passes there too"
                   : " from its point nearest to that, " + pointLabel(search.instance(), next));
}

}  // namespace

std::string searchStepSentence(const SearchReplay& search) {
  if (search.phase() == SearchPhase::Moving) return moveSentence(search);
  if (search.phase() == SearchPhase::Crossing) return crossingSentence(search);
  const Combination& combination = *search.combination();
  const std::string a = shortNumber(evaluate(search.instance(), combination.x, "").score),
                    b = shortNumber(evaluate(search.instance(), combination.y, "").score);
  if (search.phase() == SearchPhase::Child) {
    return fmt::format(
        "No move helps any more. The child scores {}, against its parents' {} and {}, and {}.",
        shortNumber(search.solution().score), a, b,
        combination.isAdmitted ? "enters the reference set"
                               : "stays out of the reference set, as it is no better than the "
                                 "member that it would replace");
  }
  return fmt::format(
      "Scatter search builds and improves {} such solutions, and keeps {} as its reference set. "
      "Its combination {} takes two as parents: A scores {} and B {}.",
      kScatterPopulation, combination.members, combination.number, a, b);
}

}  // namespace toplab
