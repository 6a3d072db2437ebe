#include "app/playback/pseudocode.hpp"

#include <fmt/core.h>

#include "app/playback/narration.hpp"
#include "app/rule/rule_choices.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

// `pick` is null unless the shown step picks a point.
std::vector<CodeLine> graspLines(const Method& method, const StepDetail* pick, int depth = 2) {
  constexpr const char* kEfforts[]{"(way there + way to end)", "added length", "way there"};
  const bool picks = pick != nullptr;
  std::vector<CodeLine> lines{
      {depth, fmt::format("g = score / {}", kEfforts[static_cast<int>(method.greedy)]), picks}};
  if (!method.usesPool()) lines.front().text = "g = score / detour";
  if (method.isRule()) {
    lines.front().text = "g = " + method.formula;
    // The line stays when it is empty, so that those below it hold still.
    lines.push_back(
        {depth + 1, picks ? fmt::format("= {} = {}", pick->working, greedyText(pick->value())) : "",
         picks});
    if (pickingOf(method) == Picking::Best) {
      lines.push_back({depth, "pick the best by g", picks});
      return lines;
    }
  }
  if (pickingOf(method) != Picking::AboveThreshold) {
    lines.push_back({depth, fmt::format("list the best {} by g", method.listSize), picks});
  } else {
    if (!method.alpha) lines.push_back({depth, "draw α from 0 to 1", picks});
    const std::string alpha = method.alpha ? shortNumber(*method.alpha, 3) : "α";
    lines.push_back({depth, fmt::format("list all g ≥ min + {} (max − min)", alpha), picks});
  }
  lines.push_back({depth, "pick from the list at random", picks});
  return lines;
}

std::vector<CodeLine> pickLines(const Method& method, const StepDetail* pick) {
  if (method.isGrasp()) return graspLines(method, pick);
  if (method.heuristic == Heuristic::Random)
    return {{2, "pick a point at random", pick != nullptr}};
  const CodeLine first{2, "if route is empty: pick at random", pick && pick->open.empty()};
  const bool isNearest = pick && pick->choice.rule == Rule::Nearest;
  if (method.heuristic == Heuristic::NearestNeighbour) {
    return {first, {2, "else: pick the nearest", isNearest}};
  }
  return {
      first,
      {2, fmt::format("else if coin < {}: pick the nearest", method.nearestProbability), isNearest},
      {2, "else: pick at random", pick && pick->choice.coin && !isNearest}};
}

std::vector<CodeLine> insertionLines(const Replay& replay) {
  const bool isDeciding = replay.phase() == Phase::Deciding;
  const bool takesAWay = isDeciding && replay.decision().choice.rule == Rule::ShortestWay;
  const StepDetail* step = isDeciding && !takesAWay ? &replay.decision() : nullptr;
  std::vector<CodeLine> lines{
      {0, "while a point fits some route:", !isDeciding && replay.phase() != Phase::Searched},
      {1, "find each one's cheapest place", step != nullptr}};
  for (CodeLine& line : graspLines(replay.method(), step, 1)) lines.push_back(std::move(line));
  lines.push_back({1, "insert the pick at its place", step != nullptr});
  if (takesAWay) lines.push_back({0, "send an unused vehicle on a whole way", true});
  return lines;
}

std::vector<CodeLine> poolLines(const Replay& replay) {
  const Method& method = replay.method();
  const Phase phase = replay.phase();
  const StepDetail* step = phase == Phase::Deciding ? &replay.decision() : nullptr;
  const bool appends = step && step->outcome == Outcome::Appended;
  const bool isPlanned = step && step->choice.rule == Rule::Planned;
  const bool onlyFitting = method.isGrasp() || method.closing == Closing::WhenNothingFits;

  std::vector<CodeLine> lines{
      {0, "while a point is unvisited:", phase == Phase::Ready || phase == Phase::Pooled},
      {1, "open a route at the start", step && step->open.empty()},
      {1, onlyFitting ? "while some fit, among those:" : "repeat, among the unvisited:"}};
  for (CodeLine& line :
       pickLines(method, step && step->choice.point >= 0 && !isPlanned ? step : nullptr)) {
    lines.push_back(std::move(line));
  }
  lines.push_back(
      {2, onlyFitting ? "append the pick" : "if the pick fits: append it", appends && !isPlanned});
  if (!onlyFitting) {
    lines.push_back({2, "else: stop repeating", step && step->outcome == Outcome::ClosedByMisfit});
  }
  if (!replay.instance().required().empty() || replay.instance().rules().missingLegs)
    lines.push_back({1, "if a stop is planned: make it, go on", isPlanned});
  lines.push_back({1, "close the route, add it to the pool", step && !appends});
  lines.push_back({0,
                   fmt::format("keep the {} {}", method.keeping == Keeping::Best ? "best" : "first",
                               counted(replay.instance().vehicles(), "route")),
                   phase == Phase::Kept});
  return lines;
}

std::vector<CodeLine> searchLines(const SearchReplay& search) {
  const auto makes = [&](auto... kinds) {
    return search.phase() == SearchPhase::Moving && ((search.move().move.kind == kinds) || ...);
  };
  using enum MoveKind;
  std::vector<CodeLine> lines{{0, "repeat until no move helps:", makes(Rest)},
                              {1, "drop stops until each route fits", makes(Drop, TrimToRules)},
                              {1, "insert points by best ratio", makes(Insert)},
                              {1, "reverse a stretch (2-opt)", makes(Reverse)},
                              {1, "move 1 to 3 stops (Or-opt)", makes(Relocate)},
                              {1, "swap two routes' stops", makes(Swap)},
                              {1, "join two routes crosswise", makes(SwapTails)},
                              {1, "exchange a point for a better one", makes(Exchange)}};
  if (!search.instance().required().empty()) {
    lines.insert(lines.begin() + 2, {1, "serve the required points", makes(ServeRequired)});
    lines.push_back(
        {0, "if one is missed: start again", makes(RestartFromRequired, RestartFromPlan)});
  }
  if (search.instance().hasRules())
    lines.push_back({0, "keep the best routes seen", makes(KeepEarlier)});
  if (!search.combination()) return lines;
  for (CodeLine& line : lines) ++line.depth;
  lines.insert(lines.begin(),
               {{0, "for each new pair A, B of the set:", search.phase() == SearchPhase::Parents},
                {1, "join their routes, head to tail", search.phase() == SearchPhase::Crossing},
                {1, "drop repeated visits", makes(DropRepeats)}});
  lines.push_back({1, "offer the child to the set", search.phase() == SearchPhase::Child});
  return lines;
}

}  // namespace

std::string pseudocodeTitle(const Replay& replay) {
  if (replay.phase() != Phase::Searching) return titleOf(replay.method());
  return replay.method().scatter ? "Scatter search" : "Local search";
}

std::vector<CodeLine> pseudocode(const Replay& replay) {
  if (replay.phase() == Phase::Searching) return searchLines(replay.search());
  const Method& method = replay.method();
  std::vector<CodeLine> lines = replay.inserts() ? insertionLines(replay) : poolLines(replay);
  if (method.scatter || method.improve) {
    lines.push_back({0, method.scatter ? "go on to scatter search" : "improve them by local search",
                     replay.phase() == Phase::Searched});
  }
  return lines;
}

}  // namespace toplab
