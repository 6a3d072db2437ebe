#include "bound/knapsack.hpp"

#include <algorithm>

#include "bound/rounding.hpp"
#include "model/regions.hpp"

namespace toplab::bound {
namespace {

struct Item {
  double worth = 0, time = 0;
};

// Two legs of a visit lead to two other points, or to the depots.
double leastTimeOf(const Instance& instance, int point, NearbyPoints& nearby) {
  const double toDepots[] = {instance.travel(instance.start(), point),
                             instance.travel(point, instance.end())};
  double nearest = std::ranges::min(toDepots), second = std::ranges::max(toDepots);
  nearby.visitAround(point, second, [&](int other) {
    if (other == point) return;
    double trip = instance.travel(point, other);
    if (instance.rules().asymmetry) trip = std::min(trip, instance.travel(other, point));
    second = std::min(second, std::max(nearest, trip));
    nearest = std::min(nearest, trip);
  });
  return instance.duration(point) + (nearest + second) / 2;
}

}  // namespace

double knapsackBound(const Instance& instance, const std::vector<int>& points,
                     const Record& record) {
  NearbyPoints nearby(instance, points);
  std::vector<Item> items;
  for (const int point : points) {
    if (record.worthOf(point) == 0) continue;
    const double time = leastTimeOf(instance, point, nearby);
    if (time < HUGE_VAL) items.push_back({record.worthOf(point), time});
  }
  std::ranges::stable_sort(items, {}, [](const Item& item) { return item.time / item.worth; });
  double left = instance.vehicles() * instance.lengthLimit() * (1 + kRoundingShare);
  UpperSum worth;
  for (const Item& item : items) {
    worth.add(item.time <= left ? item.worth : item.worth * left / item.time);
    left -= item.time;
    if (left < 0) break;
  }
  return worth.value();
}

}  // namespace toplab::bound
