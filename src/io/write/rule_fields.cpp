#include "io/write/rule_fields.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/table/depots.hpp"
#include "io/text/time_of_day.hpp"
#include "io/write/describe.hpp"
#include "model/opening_hours.hpp"

namespace toplab {
namespace {

/// Whether each window is of whole minutes within the day of the departure, and not yet over then.
bool suitsClock(const InstanceData& data) {
  if (!data.departure) return false;
  const double departure = *data.departure;
  const auto isOnClock = [&](double time) {
    const double hour = std::round((departure + time) * 60) / 60;
    return hour > 0 && hour < 24 && hoursSince(departure, hour) == time;
  };
  return std::ranges::all_of(data.points, [&](const Point& point) {
    if (!point.hasWindow()) return true;
    // An opening at the departure itself is held as an instant before it.
    if (point.close == HUGE_VAL)
      return isOnClock(point.open < 0 && point.open > -1e-9 ? 0 : point.open);
    return (point.open == -departure || isOnClock(point.open)) && point.close >= 0 &&
           isOnClock(point.close);
  });
}

}  // namespace

std::vector<RuleField> ruleFieldsOf(const Instance& instance) {
  const InstanceData& data = instance.data();
  const bool isByClock = suitsClock(data);
  // Where the instance has units, a bare 9 could be a time of day.
  const bool isBare = isByClock || (data.metric == Metric::Euclidean && data.speed == 0);
  const auto timeCell = [&](double time) {
    return isByClock ? clockText(*data.departure + time) : fmt::format("{}", time);
  };
  std::vector<RuleField> fields{{isBare ? "open" : "open_elapsed"},
                                {isBare ? "close" : "close_elapsed"},
                                {"required"},
                                {"excluded"},
                                {"departure"}};
  for (int index = 0; index < instance.size(); ++index) {
    // A reader would take a depot's window for the working day.
    const Point point = instance.isDepot(index) ? Point() : instance.point(index);
    const bool opens = point.hasWindow() && (!isByClock || openingOf(data, index));
    fields[0].cells.push_back(opens ? timeCell(point.open) : "");
    fields[1].cells.push_back(point.close != HUGE_VAL ? timeCell(point.close) : "");
    fields[2].cells.emplace_back(point.required ? "yes" : "");
    fields[3].cells.emplace_back(point.excluded ? "yes" : "");
    fields[4].cells.push_back(index == data.start && data.departure ? departureText(*data.departure)
                                                                    : "");
  }
  const auto isEmpty = [](const RuleField& field) {
    return std::ranges::all_of(field.cells, &std::string::empty);
  };
  std::erase_if(fields, isEmpty);
  return fields;
}

std::string_view writtenRole(const Instance& instance, int point) {
  return instance.endsAnywhere() && point == instance.start() ? kOpenStartRole
                                                              : depotRole(instance, point);
}

}  // namespace toplab
