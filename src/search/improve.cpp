#include "search/improve.hpp"

#include <algorithm>
#include <utility>

#include "construct/planned_routes.hpp"
#include "construct/trim.hpp"
#include "model/regions.hpp"
#include "model/validator.hpp"
#include "search/local/required_moves.hpp"
#include "search/local/scoring_moves.hpp"
#include "search/local/shortening_moves.hpp"

namespace toplab {
namespace {

constexpr size_t kImproveNeighbours = 12;

// Nearest first; a tie goes to the point earlier in the file.
std::vector<int> nearestOthers(const Instance& instance, NearbyPoints& nearby, int point) {
  std::vector<std::pair<double, int>> nearest;
  std::pair worst(HUGE_VAL, instance.size());
  const auto visit = [&](int other) {
    const std::pair entry(instance.travel(point, other), other);
    if (other == point || entry > worst) return;
    nearest.insert(std::upper_bound(nearest.begin(), nearest.end(), entry), entry);
    if (nearest.size() > kImproveNeighbours) nearest.pop_back();
    if (nearest.size() == kImproveNeighbours) worst = nearest.back();
  };
  nearby.visitAround(point, worst.first, visit, worst.second);
  std::vector<int> points(nearest.size());
  for (size_t rank = 0; rank < points.size(); ++rank) points[rank] = nearest[rank].second;
  return points;
}

Routes withoutSurplus(const Instance& instance, Routes routes) {
  if (routes.size() > instance.vehicles()) {
    std::erase(routes, Route());
    routes.resize(instance.vehicles());
  }
  std::vector<char> isVisited(instance.size());
  for (Route& route : routes) {
    std::erase_if(route, [&](int point) { return std::exchange(isVisited[point], true); });
  }
  return routes;
}

}  // namespace

LocalSearch::LocalSearch(const Instance& instance)
    : instance_(instance), neighbours_(instance.size()), byFallingScore_(instance.reachable()) {
  NearbyPoints nearby(instance, instance.reachable());
  for (const int point : instance.reachable()) {
    neighbours_[point] = nearestOthers(instance, nearby, point);
  }
  std::stable_sort(byFallingScore_.begin(), byFallingScore_.end(),
                   [&](int a, int b) { return instance.score(a) > instance.score(b); });
}

Routes LocalSearch::improve(const Routes& routes, MoveLog* log) const {
  const Routes start = withoutSurplus(instance_, routes);
  if (log) (*log = MoveLog(routes)).note(MoveKind::DropRepeats, start);
  Routes result = instance_.hasRules() ? bestDescent(start, log) : descendFrom(start, log);
  if (log) log->close(result);
  return result;
}

Routes LocalSearch::bestDescent(const Routes& start, MoveLog* log) const {
  Solution best = evaluate(instance_, descendFrom(start, log), "");
  const auto restart = [&](MoveKind kind, const Routes& routes) {
    if (log) log->note(kind, routes);
    return descendFrom(routes, log);
  };
  const auto offer = [&](Routes other) {
    Solution solution = evaluate(instance_, std::move(other), "");
    if (solution.canBeDriven() && solution.betterThan(best)) best = std::move(solution);
  };
  const auto missesOneInReach = [&] {
    return std::ranges::any_of(best.missed, [&](int p) { return instance_.isReachable(p); });
  };
  // Less travel can mean more waiting, and so a longer route.
  if (instance_.hasWindows()) offer(start);
  // The other points may hold the required ones in an order that leaves no room.
  if (missesOneInReach())
    offer(restart(MoveKind::RestartFromRequired, requiredStopsOf(instance_, best.routes)));
  if (missesOneInReach()) {
    if (log || !fromPlan_) fromPlan_ = restart(MoveKind::RestartFromPlan, plannedRoutes(instance_));
    offer(*fromPlan_);
  }
  return best.routes;
}

Routes LocalSearch::descendFrom(Routes routes, MoveLog* log) const {
  if (instance_.hasRules()) {
    for (Route& route : routes) route = trimmedToWindowsAndLegs(instance_, std::move(route));
    if (log) log->note(MoveKind::TrimToRules, routes);
  }
  RouteEditor editor(instance_, routes, log);
  editor.touchAll();
  shorten(editor);
  for (bool hasChanged = true; hasChanged;) {
    hasChanged = trimRoutes(editor);
    hasChanged |= serveRequiredPoints(editor);
    hasChanged |= editor.fill();
    hasChanged |= shorten(editor);
    hasChanged |= exchangePoints(editor);
    // A change of slack can allow a move far from it, so the last round looks at every point.
    if (!hasChanged) editor.touchAll();
    hasChanged |= shorten(editor);
  }
  return plainRoutes(editor.routes());
}

bool LocalSearch::shorten(RouteEditor& editor) const {
  bool hasChanged = false;
  for (int point = editor.nextTouched(); point >= 0; point = editor.nextTouched()) {
    if (editor.routeOf(point) >= 0) hasChanged |= shortenAround(editor, point, neighbours_[point]);
  }
  return hasChanged;
}

bool LocalSearch::exchangePoints(RouteEditor& editor) const {
  bool hasChanged = false;
  for (const int point : byFallingScore_) {
    if (editor.routeOf(point) < 0) hasChanged |= exchangeFor(editor, point, neighbours_[point]);
  }
  return hasChanged;
}

}  // namespace toplab
