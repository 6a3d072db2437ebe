#include "diversity/point_count.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace toplab {

IndexedRoutes::IndexedRoutes(const Routes& routes, int pointCount)
    : routes_(&routes), visits_(countVisits(routes)), routeOf_(pointCount, -1) {
  for (size_t route = 0; route < routes.size(); ++route) {
    int lowest = pointCount;
    for (const int point : routes[route]) {
      routeOf_[point] = static_cast<short>(route);
      lowest = std::min(lowest, point);
    }
    lowestPoints_.push_back(lowest);
  }
}

void RouteMatcher::countSharedPoints(const IndexedRoutes& x, const IndexedRoutes& y) {
  const int columns = static_cast<int>(y.routes().size());
  cells_.clear();
  rowCounts_.resize(columns + 1);  // Slot 0 takes the points that y does not visit.
  for (int row = 0; row < static_cast<int>(x.routes().size()); ++row) {
    rowCounts_[0] = 0;
    for (const int point : x.routes()[row]) ++rowCounts_[y.routeOf(point) + 1];
    for (int column = 0; column < columns; ++column) {
      const int shared = std::exchange(rowCounts_[column + 1], 0);
      if (shared > 0) cells_.push_back({row, column, shared});
    }
  }
}

int RouteMatcher::match(const IndexedRoutes& x, const IndexedRoutes& y) {
  countSharedPoints(x, y);
  // Ties are broken by the unordered pair of the routes' lowest points, which is the same whichever
  // solution comes first and however routes are ordered. Two cells with the same pair share no row
  // or column, so their order cannot change the sum.
  const auto rank = [&](const SharedCell& cell) {
    const int a = x.lowestPoint(cell.row), b = y.lowestPoint(cell.column);
    return std::tuple(-cell.shared, std::min(a, b), std::max(a, b), a);
  };
  std::sort(cells_.begin(), cells_.end(),
            [&](const SharedCell& a, const SharedCell& b) { return rank(a) < rank(b); });
  taken_.clear();
  int matched = 0;
  for (const SharedCell& cell : cells_) {
    const bool isStruckOut = std::any_of(taken_.begin(), taken_.end(), [&](const SharedCell& took) {
      return took.row == cell.row || took.column == cell.column;
    });
    if (isStruckOut) continue;
    taken_.push_back(cell);
    matched += cell.shared;
  }
  return matched;
}

PointCount pointCount(const Routes& x, const Routes& y, int instanceSize) {
  RouteMatcher matcher;
  PointCount result{.pointsInX = countVisits(x), .pointsInY = countVisits(y)};
  result.matched = matcher.match({x, instanceSize}, {y, instanceSize});
  result.taken = matcher.taken();
  result.table.assign(x.size(), std::vector<int>(y.size()));
  for (const SharedCell& cell : matcher.cells()) result.table[cell.row][cell.column] = cell.shared;
  return result;
}

}  // namespace toplab
