#include "app/playback/move_detail.hpp"

#include <algorithm>

#include "model/validator.hpp"

namespace toplab {
namespace {

using Link = MoveDetail::Link;

// The routes that a move changes, on one side of it.
struct ChangedRoutes {
  ChangedRoutes(const Instance& instance, const Move& move, const Routes& routes)
      : routeOf(instance.size(), -1) {
    for (const RouteEdit& edit : move.edits) {
      for (const int point : routes[edit.route]) {
        points.push_back(point);
        routeOf[point] = edit.route;
        length += instance.duration(point);
      }
      const std::vector<int> stops = stopsOf(instance, routes[edit.route]);
      for (size_t next = 1; next < stops.size(); ++next) {
        if (stops[next - 1] == stops[next]) continue;
        links.emplace_back(stops[next - 1], stops[next]);
        const double trip = instance.travel(stops[next - 1], stops[next]);
        if (trip != HUGE_VAL) length += trip;
      }
    }
  }

  std::vector<Link> links;
  std::vector<int> points, routeOf;
  double length = 0;
};

// Each of `others` cancels one item that has its key. The rest keep their order.
template <class Item>
std::vector<Item> uncancelled(const std::vector<Item>& items, std::vector<Item> others,
                              auto keyOf) {
  std::ranges::sort(others, {}, keyOf);
  std::vector<bool> isSpent(others.size());
  std::vector<Item> left;
  for (const Item& item : items) {
    size_t match = std::ranges::lower_bound(others, keyOf(item), {}, keyOf) - others.begin();
    while (match < others.size() && isSpent[match] && keyOf(others[match]) == keyOf(item)) ++match;
    if (match < others.size() && keyOf(others[match]) == keyOf(item)) {
      isSpent[match] = true;
    } else {
      left.push_back(item);
    }
  }
  return left;
}

}  // namespace

MoveDetail detailOfMove(const Instance& instance, const Move& move, const Solution& before,
                        const Solution& after) {
  const ChangedRoutes old(instance, move, before.routes), fresh(instance, move, after.routes);
  const auto eitherWay = [](Link link) {
    return Link(std::min(link.first, link.second), std::max(link.first, link.second));
  };
  MoveDetail detail{.move = move,
                    .cut = uncancelled(old.links, fresh.links, eitherWay),
                    .joined = uncancelled(fresh.links, old.links, eitherWay),
                    .added = uncancelled(fresh.points, old.points, std::identity()),
                    .dropped = uncancelled(old.points, fresh.points, std::identity()),
                    .gain = after.score - before.score,
                    .addedLength = fresh.length - old.length};
  for (const int point : old.points) {
    if (fresh.routeOf[point] >= 0 && fresh.routeOf[point] != old.routeOf[point])
      detail.transferred.push_back(point);
  }
  return detail;
}

}  // namespace toplab
