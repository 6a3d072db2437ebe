#include "construct/trim.hpp"

#include <tuple>

namespace toplab {
namespace {

// The first stop whose going can mend a fault: time that is freed before a wait only lengthens it.
int firstStopThatBears(const Schedule& route, int fault) {
  if (route.obstacle() == Obstacle::Excluded) return fault;
  int first = std::max(1, fault - 1);
  if (route.obstacle() == Obstacle::MissingLeg) return first;
  while (first > 1 && route[first].wait() == 0) --first;
  return first;
}

int stopToDrop(const Instance& instance, const Schedule& route) {
  const int fault = std::min(route.firstFault(), route.visits() + 1);
  const double excess = route.obstacle() == Obstacle::Closed   ? -route[fault].slack
                        : route.obstacle() == Obstacle::Budget ? -route.left()
                                                               : 0;
  // The least of these goes.
  const auto worth = [&](int position) {
    const StopTimes &before = route[position - 1], &behind = route[position + 1];
    const StopTimes direct = stopAfter(instance, before.point, before.leave, behind.point);
    const double freed =
        position == fault ? excess : std::min(excess, behind.arrival - direct.arrival);
    const int point = route[position].point;
    return std::tuple(instance.point(point).required, direct.obstacle == Obstacle::MissingLeg,
                      freed <= 0, instance.score(point) / (freed > 0 ? freed : 1));
  };
  int least = firstStopThatBears(route, fault);
  auto lowest = worth(least);
  for (int position = least + 1; position <= std::min(fault, route.visits()); ++position) {
    if (const auto own = worth(position); own < lowest)
      std::tie(least, lowest) = std::tie(position, own);
  }
  return least;
}

Route trimmedUpTo(Obstacle tolerated, const Instance& instance, Route route) {
  while (true) {
    const Schedule schedule(instance, route);
    if (schedule.fits() || schedule.obstacle() == tolerated) return route;
    route.erase(route.begin() + stopToDrop(instance, schedule) - 1);
  }
}

}  // namespace

Route trimmedToFit(const Instance& instance, Route route) {
  return trimmedUpTo(Obstacle::None, instance, std::move(route));
}

Route trimmedToWindowsAndLegs(const Instance& instance, Route route) {
  return trimmedUpTo(Obstacle::Budget, instance, std::move(route));
}

}  // namespace toplab
