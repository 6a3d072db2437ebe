#pragma once

#include <vector>

#include "model/solution.hpp"

namespace toplab {

/// A cell of the PointCount table: route `row` of x shares `shared` points with route `column` of
/// y.
struct SharedCell {
  int row = 0;
  int column = 0;
  int shared = 0;

  bool operator==(const SharedCell&) const = default;
};

/// A solution arranged for comparing it with many others.
class IndexedRoutes {
 public:
  IndexedRoutes(const Routes& routes, int pointCount);

  const Routes& routes() const { return *routes_; }
  int visits() const { return visits_; }
  /// -1 for a point that is not visited.
  int routeOf(int point) const { return routeOf_[point]; }
  /// The lowest point of a route. No two routes share it, so it names a route by its content.
  int lowestPoint(int route) const { return lowestPoints_[route]; }

 private:
  const Routes* routes_;  // Not owned: must outlive this.
  int visits_ = 0;
  std::vector<short> routeOf_;
  std::vector<int> lowestPoints_;
};

/// Takes the largest cell of PointCount, strikes out its row and column, and repeats. Keeps its
/// working memory between calls.
class RouteMatcher {
 public:
  /// The sum of the cells taken.
  int match(const IndexedRoutes& x, const IndexedRoutes& y);
  /// The non-zero cells of the last match, largest first.
  const std::vector<SharedCell>& cells() const { return cells_; }
  /// The cells that the last match took, in order.
  const std::vector<SharedCell>& taken() const { return taken_; }

 private:
  void countSharedPoints(const IndexedRoutes& x, const IndexedRoutes& y);

  std::vector<SharedCell> cells_;
  std::vector<SharedCell> taken_;
  std::vector<int> rowCounts_;
};

/// The whole calculation of the difference between two solutions, to show it.
struct PointCount {
  std::vector<std::vector<int>> table;  ///< [route of x][route of y]
  std::vector<SharedCell> taken;
  int pointsInX = 0;
  int pointsInY = 0;
  int matched = 0;

  double meanPoints() const { return (pointsInX + pointsInY) / 2.0; }
  double difference() const { return meanPoints() - matched; }
};

PointCount pointCount(const Routes& x, const Routes& y, int instanceSize);

}  // namespace toplab
