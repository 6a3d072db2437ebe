#include "model/why_left_out.hpp"

#include <fmt/core.h>

#include "model/shortest_ways.hpp"
#include "model/units.hpp"

namespace toplab {
namespace {

std::string whyNoWayOn(const Instance& instance, int point) {
  const ShortestWays& ways = instance.ways();
  const double leave =
      std::max(ways.earliestArrival(point), instance.window(point).open) + instance.duration(point);
  if (instance.hasWindows()) {
    const auto [ends, limit] = timesApart(instance.data(), leave, instance.tmax());
    return fmt::format("A visit ends at {} at the earliest, and {} by {}.", ends,
                       instance.endsAnywhere() ? "routes must end" : "no way then gets to the end",
                       limit);
  }
  if (ways.latestLeave(point) == -HUGE_VAL) return "No way leads from it to the end.";
  const double trip = leave + (instance.lengthLimit() - ways.latestLeave(point));
  const auto [needed, budget] = spansApart(instance.data(), trip, instance.tmax());
  return fmt::format("The shortest trip through it takes {}, and the budget is {}.", needed,
                     budget);
}

// A window that rules a place out says less about the point than a route that is merely too long.
std::pair<int, double> distanceFromFitting(const Fit& fit) {
  switch (fit.obstacle) {
    case Obstacle::None:
    case Obstacle::Budget:
      return {fit ? 0 : 1, fit.length};
    case Obstacle::LaterStop:
      return {2, fit.length};
    case Obstacle::Closed:
      return {3, fit.stop.arrival};
    default:
      return {4, 0};
  }
}

StopTimes firstLateStop(const Instance& instance, const Schedule& route,
                        const NearestFit& nearest) {
  StopTimes stop = nearest.fit.stop;
  for (int next = nearest.after + 1; next <= route.visits(); ++next) {
    stop = stopAfter(instance, stop.point, stop.leave, route[next].point);
    if (stop.obstacle == Obstacle::Closed) break;
  }
  return stop;
}

}  // namespace

std::string whyOutOfReach(const Instance& instance, int point) {
  if (instance.isExcluded(point)) return "It is excluded.";
  const double arrival = instance.ways().earliestArrival(point);
  if (arrival == HUGE_VAL) {
    return instance.hasWindows() ? "No way leads to it from the start through points that are open."
                                 : "No way leads to it from the start.";
  }
  if (arrival <= instance.window(point).limit) return whyNoWayOn(instance, point);
  const auto [closes, arrives] = timesApart(instance.data(), instance.window(point).close, arrival);
  return fmt::format("It closes at {}; the earliest arrival is {}.", closes, arrives);
}

NearestFit nearestFit(std::span<const Schedule> routes, int point) {
  NearestFit nearest;
  for (int route = 0; route < std::ssize(routes); ++route) {
    for (int after = 0; after <= routes[route].visits(); ++after) {
      const Fit fit = routes[route].inserting(after, point);
      if (nearest.route < 0 || distanceFromFitting(fit) < distanceFromFitting(nearest.fit)) {
        nearest = {route, after, fit};
      }
    }
  }
  return nearest;
}

std::string whyNotThere(const Instance& instance, std::span<const Schedule> routes,
                        const NearestFit& nearest) {
  const InstanceData& data = instance.data();
  const Schedule& route = routes[nearest.route];
  const StopTimes& stop = nearest.fit.stop;
  const int number = nearest.route + 1;
  if (!nearest.fit && !route.fits()) {
    return fmt::format("Route {} comes nearest to taking it, but breaks a rule already.", number);
  }
  switch (nearest.fit.obstacle) {
    case Obstacle::None:
      return fmt::format("It would fit in route {}, at {}.", number, timeText(data, stop.start));
    case Obstacle::Budget: {
      const auto [added, left] =
          spansApart(data, nearest.fit.length - route.length(), std::max(0.0, route.left()));
      return fmt::format("Its cheapest detour{} is {}{}, but route {} has only {} left.",
                         instance.hasWindows() ? " in time" : "", added,
                         stop.wait() > 0 ? " with the wait" : "", number, left);
    }
    case Obstacle::LaterStop: {
      const StopTimes late = firstLateStop(instance, route, nearest);
      const auto [arrives, closes] =
          timesApart(data, late.arrival, instance.window(late.point).close);
      return fmt::format(
          "Route {} could visit it at {}, but would then get to point {} at {}, and that closes at "
          "{}.",
          number, timeText(data, stop.start), numberAndName(instance, late.point), arrives, closes);
    }
    case Obstacle::Closed: {
      const auto [closes, arrives] =
          timesApart(data, instance.window(stop.point).close, stop.arrival);
      return fmt::format("It closes at {}; the earliest arrival from these routes is {}.", closes,
                         arrives);
    }
    default:
      return "No place in these routes has a leg to it and a leg onward.";
  }
}

std::string pointTitle(const Instance& instance, int point) {
  return "Point " + numberAndName(instance, point);
}

std::string numberAndName(const Instance& instance, int point) {
  const std::string& name = instance.point(point).name;
  return name.empty() ? std::to_string(point + 1) : fmt::format("{} ({})", point + 1, name);
}

}  // namespace toplab
