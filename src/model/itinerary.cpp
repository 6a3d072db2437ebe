#include "model/itinerary.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "model/opening_hours.hpp"
#include "model/units.hpp"
#include "model/validator.hpp"

namespace toplab {
namespace {

std::string remarkOnStop(const Instance& instance, const StopTimes& stop, bool isFirst) {
  switch (stop.obstacle) {
    case Obstacle::Excluded:
      return "excluded";
    case Obstacle::MissingLeg:
      return "no leg leads here";
    case Obstacle::Closed:
      return "too late: it closes at " +
             timeText(instance.data(), instance.window(stop.point).close);
    default:
      break;
  }
  if (instance.isDepot(stop.point)) return isFirst ? "start" : "end";
  return waitText(instance.data(), stop);
}

}  // namespace

bool numbersStops(const Instance& instance) {
  if (!hasTimetable(instance)) return false;
  for (int point = 0; point < instance.size(); ++point) {
    if (!instance.isDepot(point) && !instance.point(point).name.empty()) return true;
  }
  return false;
}

std::vector<double> arrivalsAt(const Instance& instance, const std::vector<int>& stops) {
  std::vector<double> arrivals;
  StopTimes last;
  for (const int stop : stops) {
    last = stopAfter(instance, arrivals.empty() ? stop : last.point, last.leave, stop);
    arrivals.push_back(last.arrival);
  }
  return arrivals;
}

std::string visitText(const InstanceData& data, const StopTimes& stop) {
  const std::string start = timeText(data, stop.start), leave = timeText(data, stop.leave);
  return start == leave ? start : start + " to " + leave;
}

std::string waitText(const InstanceData& data, const StopTimes& stop) {
  if (timeText(data, stop.arrival) == timeText(data, stop.start)) return "";
  // Whole minutes between the times as they are shown, so that the figures add up.
  const double wait = data.speed > 0
                          ? (std::round(stop.start * 60) - std::round(stop.arrival * 60)) / 60
                          : stop.wait();
  return "after a wait of " + shortSpanText(data, wait, 2);
}

std::string windowText(const Instance& instance, int point) {
  const InstanceData& data = instance.data();
  if (instance.isDepot(point)) return "";
  const std::optional<double> open = openingOf(data, point), close = closingOf(data, point);
  if (!close) return open ? "from " + timeText(data, *open) : "";
  if (!open) return "by " + timeText(data, *close);
  if (open == close) return "at " + timeText(data, *open);
  return fmt::format("from {} to {}", timeText(data, *open), timeText(data, *close));
}

std::vector<ItineraryStop> timetableOf(const Instance& instance, const Route& route) {
  const std::vector<int> stops = stopsOf(instance, route);
  const auto isNamed = [&](int stop) { return !instance.point(stop).name.empty(); };
  const Schedule schedule(instance, route);
  const bool isInOrder = numbersStops(instance);
  std::vector<ItineraryStop> itinerary;
  for (int position = 0; position < std::ssize(stops); ++position) {
    const int point = stops[position];
    const StopTimes& times = schedule[position];
    itinerary.push_back(
        {.name = isNamed(point) ? instance.point(point).name : std::to_string(point + 1),
         .arrival = timeText(instance.data(), times.arrival),
         .times = times,
         .number = instance.isDepot(point) ? "" : std::to_string(isInOrder ? position : point + 1),
         .when = visitText(instance.data(), times),
         .remark = remarkOnStop(instance, times, position == 0)});
  }
  return itinerary;
}

std::vector<ItineraryStop> itineraryOf(const Instance& instance, const Route& route) {
  const auto isNamed = [&](int stop) { return !instance.point(stop).name.empty(); };
  if (!hasTimetable(instance) && std::ranges::none_of(stopsOf(instance, route), isNamed)) return {};
  return timetableOf(instance, route);
}

std::string stopTitle(const Instance& instance, const ItineraryStop& stop) {
  const bool isNamed = !instance.point(stop.times.point).name.empty();
  const std::string name = isNamed ? stop.name : "Point " + stop.name;
  return stop.number.empty() || (!isNamed && stop.number == stop.name) ? name
                                                                       : stop.number + ". " + name;
}

std::string itineraryLine(const Instance& instance, const ItineraryStop& stop) {
  return fmt::format("{:<14}  {}{}", stop.when, stopTitle(instance, stop),
                     stop.remark.empty() ? "" : " (" + stop.remark + ")");
}

}  // namespace toplab
