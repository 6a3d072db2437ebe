#include "model/opening_hours.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "model/error.hpp"
#include "model/units.hpp"

namespace toplab {
namespace {

// Midnight before the departure, or else the start of the route.
double earliestOpening(const InstanceData& data) { return 0 - data.departure.value_or(0); }

// An opening at 0 with no close means no window at all, and would not move with the departure. So
// that hour of the day is held as an instant before.
constexpr double kJustOpened = -1e-12;

// To the millisecond, so that going there and back gives the same times.
double shiftedHours(double time, double by) {
  return std::round((time + by) * 3.6e6) / 3.6e6 + 0.0;
}

}  // namespace

std::optional<double> openingOf(const InstanceData& data, int point) {
  const Point& at = data.points[point];
  if (!at.hasWindow() || at.open <= earliestOpening(data)) return std::nullopt;
  return at.open;
}

std::optional<double> closingOf(const InstanceData& data, int point) {
  const double close = data.points[point].close;
  return close == HUGE_VAL ? std::nullopt : std::optional(close);
}

void setWindow(InstanceData& data, int index, std::optional<double> open,
               std::optional<double> close) {
  if (index == data.start || index == data.end) return;
  Point point = data.points[index];
  if (open == kJustOpened) open = 0;
  if (open && *open <= earliestOpening(data)) open.reset();
  point.open = open.value_or(close ? std::min(earliestOpening(data), *close) : 0);
  point.close = close.value_or(HUGE_VAL);
  if (open && data.departure && !point.hasWindow()) point.open = kJustOpened;
  if (point.open <= point.close) {
    data.points[index] = std::move(point);
    return;
  }
  const auto [closes, opens] = timesApart(data, point.close, point.open);
  throw InputError(fmt::format("Point {} cannot close at {}, before it opens at {}.{}", index + 1,
                               closes, opens,
                               data.departure ? " For 2 in the night after, type 26:00." : ""));
}

void setDeparture(InstanceData& data, std::optional<double> hour) {
  const std::optional<double> before = std::exchange(data.departure, hour);
  if (!before || before == hour) return;
  for (Point& point : data.points) {
    if (!point.hasWindow()) continue;
    if (!hour) {
      point.open = std::max(point.open, std::min(0.0, point.close));
      continue;
    }
    point.open = point.open == -*before ? 0 - *hour : shiftedHours(point.open, *before - *hour);
    point.close = std::max(point.open, shiftedHours(point.close, *before - *hour));
    if (!point.hasWindow()) point.open = kJustOpened;
  }
}

}  // namespace toplab
