#include "search/local/route_editor.hpp"

#include <utility>

#include "construct/best_ratio.hpp"
#include "construct/planned_routes.hpp"

namespace toplab {

RouteEditor::RouteEditor(const Instance& instance, const Routes& routes, MoveLog* log)
    : instance_(instance),
      log_(log),
      routes_(measureRoutes(instance, routes)),
      routeOf_(instance.size(), -1),
      positionOf_(instance.size()),
      isTouched_(instance.size()) {
  for (int route = 0; route < routes_.size(); ++route) locatePoints(route);
}

double RouteEditor::lengthOf(Splice splice) const {
  double length = 0;
  int previous = instance_.start();
  for (const auto& [number, first, last, isReversed] : splice) {
    if (last < first) continue;
    const MeasuredRoute& route = routes_[number];
    const bool differs = isReversed && instance_.rules().asymmetry;
    length += instance_.cost(previous, route.stop(isReversed ? last : first)) +
              (differs ? lengthBackwards({number, first, last}) : route.lengthBetween(first, last));
    previous = route.stop(isReversed ? first : last);
  }
  return previous == instance_.start() ? 0 : length + instance_.cost(previous, instance_.end());
}

double RouteEditor::lengthBackwards(const Stretch& stretch) const {
  const MeasuredRoute& route = routes_[stretch.route];
  double length = 0;
  for (int stop = stretch.last; stop > stretch.first; --stop) {
    length += instance_.cost(route.stop(stop), route.stop(stop - 1));
  }
  return length;
}

// Only moves that are shorter get this far, and most of those fail within a few stops.
Obstacle RouteEditor::obstacleTo(Splice splice) const {
  StopTimes at{instance_.start()};
  for (const auto& [number, first, last, isReversed] : splice) {
    for (int step = 0; step <= last - first; ++step) {
      const int point = routes_[number].stop(isReversed ? last - step : first + step);
      at = stopAfter(instance_, at.point, at.leave, point);
      if (at.obstacle != Obstacle::None) return at.obstacle;
    }
  }
  if (at.point == instance_.start()) return Obstacle::None;
  const MeasuredRoute& any = routes_.front();
  return any.schedule().joining(at, any.visits() + 1).obstacle;
}

Route RouteEditor::assemble(Splice splice) {
  Route points;
  for (const auto& [number, first, last, isReversed] : splice) {
    if (last < first) continue;
    const MeasuredRoute& route = routes_[number];
    for (int step = 0; step <= last - first; ++step) {
      points.push_back(route.stop(isReversed ? last - step : first + step));
    }
    touch(route.stop(first));
    touch(route.stop(last));
  }
  return points;
}

bool RouteEditor::spliceIfShorter(MoveKind kind, int route, Splice splice) {
  if (!isClearlyShorter(lengthOf(splice), routes_[route].length())) return false;
  if (instance_.hasWindows()) {
    const Obstacle obstacle = obstacleTo(splice);
    if (obstacle != Obstacle::None && obstacle != routes_[route].schedule().obstacle())
      return false;
  }
  routes_[route] = {instance_, assemble(splice)};
  locatePoints(route);
  note(kind);
  return true;
}

bool RouteEditor::spliceIfShorter(MoveKind kind, int a, Splice spliceOfA, int b, Splice spliceOfB) {
  const double lengthOfA = lengthOf(spliceOfA);
  if (!routes_[a].canGrowTo(lengthOfA)) return false;
  const double lengthOfB = lengthOf(spliceOfB);
  if (!routes_[b].canGrowTo(lengthOfB)) return false;
  if (!isClearlyShorter(lengthOfA + lengthOfB, routes_[a].length() + routes_[b].length())) {
    return false;
  }
  if (instance_.hasWindows() &&
      (obstacleTo(spliceOfA) != Obstacle::None || obstacleTo(spliceOfB) != Obstacle::None)) {
    return false;
  }
  const Route newA = assemble(spliceOfA), newB = assemble(spliceOfB);
  routes_[a] = {instance_, newA};
  routes_[b] = {instance_, newB};
  locatePoints(a);
  locatePoints(b);
  note(kind);
  return true;
}

void RouteEditor::exchange(int dropped, int after, int point) {
  const int route = routeOf_[dropped];
  erase(dropped);
  routes_[route].insert(after, point);
  locatePoints(route);
  touchAround(point);
  note(MoveKind::Exchange);
}

void RouteEditor::remove(int point) {
  erase(point);
  note(MoveKind::Drop);
}

void RouteEditor::erase(int point) {
  touchAround(point);
  const int route = std::exchange(routeOf_[point], -1);
  routes_[route].erase(positionOf_[point]);
  locatePoints(route);
}

void RouteEditor::replace(MoveKind kind, int route, const Route& points) {
  for (const int point : routes_[route].points()) routeOf_[point] = -1;
  routes_[route] = {instance_, points};
  locatePoints(route);
  for (const int point : points) touch(point);
  note(kind);
}

bool RouteEditor::place(int point) {
  if (!placeSomewhere(instance_, routes_, point)) return false;
  for (int route = 0; route < routes_.size(); ++route) locatePoints(route);
  touchAround(point);
  note(MoveKind::ServeRequired);
  return true;
}

bool RouteEditor::fill() {
  Random neverDecides(0);  // The list holds only the best point.
  std::function<void(Step)> onStep;
  if (log_) onStep = [this](const Step&) { note(MoveKind::Insert); };
  const std::vector<int> inserted = insertByBestRatio(instance_, routes_, 1, neverDecides, onStep);
  for (int route = 0; route < routes_.size(); ++route) locatePoints(route);
  for (const int point : inserted) touchAround(point);
  return !inserted.empty();
}

void RouteEditor::note(MoveKind kind) {
  if (log_ && !log_->isFull()) log_->note(kind, plainRoutes(routes_));
}

void RouteEditor::locatePoints(int route) {
  for (int position = 1; position <= routes_[route].visits(); ++position) {
    routeOf_[routes_[route].stop(position)] = route;
    positionOf_[routes_[route].stop(position)] = position;
  }
}

void RouteEditor::touch(int point) {
  if (isTouched_[point]) return;
  isTouched_[point] = true;
  touched_.push_back(point);
}

void RouteEditor::touchAround(int point) {
  for (const int step : {-1, 0, 1}) touch(routes_[routeOf_[point]].stop(positionOf_[point] + step));
}

void RouteEditor::touchAll() {
  for (int point = 0; point < instance_.size(); ++point) touch(point);
}

int RouteEditor::nextTouched() {
  if (touched_.empty()) return -1;
  const int point = touched_.back();
  touched_.pop_back();
  isTouched_[point] = false;
  return point;
}

}  // namespace toplab
