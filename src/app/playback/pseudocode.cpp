#include "app/playback/pseudocode.hpp"

#include <fmt/core.h>

#include "model/text.hpp"

namespace toplab {
namespace {

// `pick` is null unless the shown step picks a point.
std::vector<CodeLine> graspLines(const Method& method, const StepDetail* pick) {
  constexpr const char* kEfforts[]{"(way there + way to end)", "added length", "way there"};
  const bool picks = pick != nullptr;
  std::vector<CodeLine> lines{
      {2, fmt::format("g = score / {}", kEfforts[static_cast<int>(method.greedy)]), picks}};
  if (method.heuristic == Heuristic::GraspCardinality) {
    lines.push_back({2, fmt::format("list the best {} by g", method.listSize), picks});
  } else {
    if (!method.alpha) lines.push_back({2, "draw α from 0 to 1", picks});
    const std::string alpha = method.alpha ? shortNumber(*method.alpha, 3) : "α";
    lines.push_back({2, fmt::format("list all g ≥ min + {} (max − min)", alpha), picks});
  }
  lines.push_back({2, "pick from the list at random", picks});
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

}  // namespace

std::vector<CodeLine> pseudocode(const Replay& replay) {
  const Method& method = replay.method();
  const Phase phase = replay.phase();
  const StepDetail* step = phase == Phase::Deciding ? &replay.decision() : nullptr;
  const bool appends = step && step->outcome == Outcome::Appended;
  const bool onlyFitting = method.isGrasp() || method.closing == Closing::WhenNothingFits;

  std::vector<CodeLine> lines{
      {0, "while a point is unvisited:", phase == Phase::Ready || phase == Phase::Pooled},
      {1, "open a route at the start", step && step->open.empty()},
      {1, onlyFitting ? "while some fit, among those:" : "repeat, among the unvisited:"}};
  for (CodeLine& line : pickLines(method, step && step->choice.point >= 0 ? step : nullptr)) {
    lines.push_back(std::move(line));
  }
  lines.push_back({2, onlyFitting ? "append the pick" : "if the pick fits: append it", appends});
  if (!onlyFitting) {
    lines.push_back({2, "else: stop repeating", step && step->outcome == Outcome::ClosedByMisfit});
  }
  lines.push_back({1, "close the route, add it to the pool", step && !appends});
  lines.push_back({0,
                   fmt::format("keep the {} {}", method.keeping == Keeping::Best ? "best" : "first",
                               counted(replay.instance().vehicles(), "route")),
                   phase == Phase::Kept});
  if (method.scatter || method.improve) {
    lines.push_back({0, method.scatter ? "go on to scatter search" : "improve them by local search",
                     phase == Phase::Searched});
  }
  return lines;
}

}  // namespace toplab
