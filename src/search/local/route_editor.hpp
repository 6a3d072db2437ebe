#pragma once

#include <initializer_list>

#include "model/measured_route.hpp"
#include "search/local/move_log.hpp"

namespace toplab {

/// The stops `first` to `last` of a route. It is empty when `last` comes before `first`.
struct Stretch {
  int route = 0;
  int first = 0;
  int last = 0;
  bool isReversed = false;

  Stretch reversed(bool whether = true) const { return {route, first, last, whether}; }
};

/// A route to be, as stretches of the present ones. The depots are implied.
using Splice = std::initializer_list<Stretch>;

/// The routes that local search works on. It knows where each point is, prices and makes changes,
/// and remembers the points that they touched, since only those can have new moves.
class RouteEditor {
 public:
  /// Every change goes into the log, if there is one.
  RouteEditor(const Instance& instance, const Routes& routes, MoveLog* log = nullptr);

  const Instance& instance() const { return instance_; }
  const std::vector<MeasuredRoute>& routes() const { return routes_; }
  /// -1 for a point that is not visited.
  int routeOf(int point) const { return routeOf_[point]; }
  int positionOf(int point) const { return positionOf_[point]; }

  /// The points of a route up to a stop, and from a stop on.
  static Stretch head(int route, int last) { return {route, 1, last}; }
  Stretch tail(int route, int first) const { return {route, first, routes_[route].visits()}; }

  /// Rebuilds a route if that shortens it and breaks no rule that it keeps now.
  bool spliceIfShorter(MoveKind kind, int route, Splice splice);
  /// Rebuilds two routes if both then fit and are shorter together.
  bool spliceIfShorter(MoveKind kind, int a, Splice spliceOfA, int b, Splice spliceOfB);
  void remove(int point);
  /// The new point goes behind the stop `after`, as counted once the dropped one has gone.
  void exchange(int dropped, int after, int point);
  void replace(MoveKind kind, int route, const Route& points);
  /// Inserts a required point wherever it fits, under rules. False when that is nowhere.
  bool place(int point);
  /// Inserts points by best ratio until nothing fits. False when nothing did.
  bool fill();

  void touchAll();
  /// Takes a touched point off the list, or gives -1 when there is none.
  int nextTouched();

 private:
  double lengthOf(Splice splice) const;
  double lengthBackwards(const Stretch& stretch) const;
  Obstacle obstacleTo(Splice splice) const;
  Route assemble(Splice splice);
  void erase(int point);
  void note(MoveKind kind);
  void locatePoints(int route);
  void touch(int point);
  void touchAround(int point);

  const Instance& instance_;
  MoveLog* log_;
  std::vector<MeasuredRoute> routes_;
  std::vector<int> routeOf_;
  std::vector<int> positionOf_;
  std::vector<int> touched_;
  std::vector<bool> isTouched_;
};

/// A gain must exceed rounding noise, or the search could go round in circles.
inline bool isClearlyShorter(double length, double before) { return length < before * (1 - 1e-10); }

}  // namespace toplab
