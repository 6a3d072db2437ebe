#include "search/local/scoring_moves.hpp"

#include <algorithm>

#include "construct/trim.hpp"

namespace toplab {
namespace {

// An exchange looks this many stops either way, so that its cost does not grow with the route.
constexpr int kExchangeReach = 256;

int leastRewardingStop(const Instance& instance, const MeasuredRoute& route) {
  int least = 1;
  double lowest = HUGE_VAL;
  for (int position = 1; position <= route.visits(); ++position) {
    const double saving = route.saving(position);
    if (saving <= 0) continue;
    const double ratio = instance.score(route.stop(position)) / saving;
    if (ratio < lowest) std::tie(lowest, least) = std::pair(ratio, position);
  }
  return least;
}

struct PointExchange {
  double gain = 0;
  double addedLength = 0;
  int dropped = -1;
  int after = 0;  // The new point's place, once the dropped one has gone.
};

// The new point goes behind the stop `after`, as counted once the dropped one has gone.
bool exchangeKeepsWindows(const Instance& instance, const MeasuredRoute& route, int dropped,
                          int point, int after) {
  const Schedule& schedule = route.schedule();
  if (after == dropped - 1) return static_cast<bool>(schedule.replacing(after, point, dropped + 1));
  StopTimes at = schedule[std::min(after, dropped - 1)];
  const auto goTo = [&](int next) {
    at = stopAfter(instance, at.point, at.leave, next);
    return at.obstacle == Obstacle::None;
  };
  const auto pass = [&](int first, int last) {
    while (first <= last && goTo(route.stop(first))) ++first;
    return first > last;
  };
  if (after < dropped) {
    return goTo(point) && pass(after + 1, dropped - 1) && schedule.joining(at, dropped + 1);
  }
  return pass(dropped + 1, after + 1) && goTo(point) && schedule.joining(at, after + 2);
}

void findBetterExchange(const Instance& instance, const MeasuredRoute& route, int near, int point,
                        PointExchange& best) {
  const int first = std::max(1, near - kExchangeReach),
            last = std::min(route.visits(), near + kExchangeReach);
  const RoutePlace place = route.cheapestPlace(point, first - 1, last + 1);
  for (int position = first; position <= last; ++position) {
    const int dropped = route.stop(position);
    const double gain = instance.score(point) - instance.score(dropped);
    if (gain < best.gain || instance.point(dropped).required) continue;
    const auto consider = [&](double added, int after) {
      if (!route.hasRoomFor(added)) return;
      if (gain == 0 && !isClearlyShorter(route.length() + added, route.length())) return;
      if (gain == best.gain && added >= best.addedLength) return;
      if (instance.hasWindows() && !exchangeKeepsWindows(instance, route, position, point, after)) {
        return;
      }
      best = {gain, added, dropped, after};
    };
    consider(route.detour(position - 1, point, position + 1), position - 1);
    if (place.after < position - 1) consider(place.detour - route.saving(position), place.after);
    if (place.after > position) consider(place.detour - route.saving(position), place.after - 1);
  }
}

bool trimUnderRules(RouteEditor& editor, int number) {
  const Instance& instance = editor.instance();
  const MeasuredRoute& route = editor.routes()[number];
  const int visits = route.visits();
  if (!route.fits())
    editor.replace(MoveKind::TrimToRules, number, trimmedToFit(instance, route.points()));
  for (int position = route.visits(); position > 0; --position) {
    const Point& point = instance.point(route.stop(position));
    if (point.score == 0 && !point.required && route.saving(position) > 0 &&
        route.schedule().skipping(position - 1, position + 1)) {
      editor.remove(route.stop(position));
    }
  }
  return route.visits() < visits;
}

}  // namespace

bool trimRoutes(RouteEditor& editor) {
  bool hasDropped = false;
  const Instance& instance = editor.instance();
  if (instance.hasRules()) {
    for (int route = 0; route < editor.routes().size(); ++route) {
      hasDropped |= trimUnderRules(editor, route);
    }
    return hasDropped;
  }
  for (const MeasuredRoute& route : editor.routes()) {
    while (route.visits() > 0) {
      const int position = leastRewardingStop(instance, route), point = route.stop(position);
      const bool isWasted = instance.score(point) == 0 && route.saving(position) > 0;
      if (route.fits() && !isWasted) break;
      editor.remove(point);
      hasDropped = true;
    }
  }
  return hasDropped;
}

bool exchangeFor(RouteEditor& editor, int point, std::span<const int> neighbours) {
  PointExchange best;
  for (auto neighbour = neighbours.begin(); neighbour != neighbours.end(); ++neighbour) {
    const int route = editor.routeOf(*neighbour);
    const int position = editor.positionOf(*neighbour);
    const auto hasCovered = [&](int other) {
      return editor.routeOf(other) == route &&
             std::abs(editor.positionOf(other) - position) < kExchangeReach;
    };
    if (route < 0 || std::any_of(neighbours.begin(), neighbour, hasCovered)) continue;
    findBetterExchange(editor.instance(), editor.routes()[route], position, point, best);
  }
  if (best.dropped < 0) return false;
  editor.exchange(best.dropped, best.after, point);
  return true;
}

}  // namespace toplab
