#include "io/units/window_unit.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "io/table/columns.hpp"
#include "io/text/quantity.hpp"
#include "model/error.hpp"

namespace toplab {
namespace {

/// 9 and 17, or 900 and 1730, unlike 0 and 3.5, or 540 and 1020.
bool haveLookOfClock(const InstanceData& data, const StatedWindows& stated) {
  const bool isInHundreds = latestWindowTime(data) > 30;
  const auto suits = [&](double time) {
    return !isInHundreds || time == 0 || time == HUGE_VAL ||
           (time >= 100 && std::fmod(std::fmod(time, 100), 15) == 0);
  };
  int balance = 0;
  for (size_t index = 0; index < stated.byClock.size(); ++index) {
    const Point& point = data.points[index];
    if (!suits(point.open) || !suits(point.close)) return false;
    const auto [opens, closes] = stated.byClock[index];
    if (opens > -HUGE_VAL || closes < HUGE_VAL)
      balance += opens >= 5 || (opens == -HUGE_VAL && closes >= 10) ? 1 : -1;
  }
  return balance > 0;
}

/// Programs count from midnight: 540 and 1020 in minutes, or 32400 and 61200 in seconds. Gives the
/// unit if no point opens in the small hours by it, and then sets the times of day.
MeasureUnit takeAsSinceMidnight(const InstanceData& data, StatedWindows& stated) {
  constexpr double kEarliestOpening = 5, kLatestClose = 30;
  for (const MeasureUnit unit : {MeasureUnit::Minutes, MeasureUnit::Seconds}) {
    std::vector<std::pair<double, double>> byClock;
    bool suits = std::ranges::any_of(data.points, &Point::open);
    for (const Point& point : data.points) {
      const double opens = convertUnit(point.open, unit, MeasureUnit::Hours);
      const double closes = convertUnit(point.close, unit, MeasureUnit::Hours);
      suits &= opens < 24 && closes >= opens && (closes <= kLatestClose || closes == HUGE_VAL) &&
               (opens >= kEarliestOpening || (opens == 0 && closes > 23));
      byClock.emplace_back(opens == 0 ? -HUGE_VAL : opens, opens == 0 ? HUGE_VAL : closes);
    }
    if (!suits) continue;
    stated.byClock = std::move(byClock);
    return unit;
  }
  return MeasureUnit::Unknown;
}

/// Unlike an exercise, whose numbers have no units.
bool isOfRealDay(const InstanceData& data, const ReadOptions& options, const Reading& reading) {
  return data.metricOfPlaces() == Metric::GreatCircle || options.departure ||
         reading.windows.departure ||
         std::ranges::any_of(
             std::array{reading.units.visits, reading.units.matrix, reading.units.budget,
                        options.units.matrix, options.units.budget},
             isTimeUnit) ||
         (data.speed > 0 && latestWindowTime(data) > data.tmax);
}

void proposeSpeedForClock(InstanceData& data, const ReadOptions& options, Reading& reading) {
  const MeasureUnit matrix =
      options.units.matrix == MeasureUnit::Unknown ? reading.units.matrix : options.units.matrix;
  const bool hasLengths = data.metric == Metric::GreatCircle ||
                          (data.metric == Metric::Matrix && matrix >= MeasureUnit::Metres);
  if (data.speed > 0 || !hasLengths) return;
  if (options.speed) throw InputError("Opening hours need a speed, which cannot be 0.");
  data.speed = likelySpeed(data, matrix);
  reading.questions.push_back(
      {Topic::Speed,
       fmt::format("The file gives no speed, which its opening hours need. {} km/h was "
                   "taken, and the budget is in hours.",
                   data.speed)});
}

}  // namespace

bool hasTableWindows(const InstanceData& data, const Reading& reading) {
  const auto isPoint = [&](int index) { return index >= 0 && index < std::ssize(data.points); };
  const auto isLimited = [](const std::pair<double, double>& hours) {
    return hours.first > -HUGE_VAL;
  };
  return std::ranges::any_of(reading.table.columns, isWindowColumn) && isPoint(data.start) &&
         isPoint(data.end) &&
         (std::ranges::any_of(data.points, &Point::hasWindow) ||
          std::ranges::any_of(reading.windows.byClock, isLimited));
}

double latestWindowTime(const InstanceData& data) {
  double latest = 0;
  for (const Point& point : data.points)
    latest = std::max({latest, point.open, point.close == HUGE_VAL ? 0 : point.close});
  return latest;
}

void chooseWindowUnit(InstanceData& data, const ReadOptions& options, Reading& reading) {
  StatedWindows& stated = reading.windows;
  if (!hasTableWindows(data, reading)) {
    stated.unit = WindowUnit::Unknown;
    if (options.windowUnit != WindowUnit::Unknown)
      reading.warnings.emplace_back("There is no column of windows, so their unit is not used.");
    return;
  }
  if (options.windowUnit != WindowUnit::Unknown) {
    // Cells such as 1:30 are hours, whatever they count from.
    const bool areHours =
        stated.unit == WindowUnit::Clock && options.windowUnit != WindowUnit::Clock;
    stated.unit = areHours ? WindowUnit::Hours : options.windowUnit;
  } else if (stated.unit == WindowUnit::Unknown && haveLookOfClock(data, stated) &&
             isOfRealDay(data, options, reading)) {
    stated.unit = WindowUnit::Clock;
    reading.questions.push_back(
        {Topic::WindowUnit, "The windows have no unit. They were read as times of day."});
  } else if (stated.unit == WindowUnit::Unknown && data.metricOfPlaces() == Metric::GreatCircle) {
    if (const MeasureUnit unit = takeAsSinceMidnight(data, stated); isTimeUnit(unit)) {
      stated.unit = WindowUnit::Clock;
      reading.questions.push_back(
          {Topic::WindowUnit,
           fmt::format("The windows have no unit. They were read as {} since midnight.",
                       unitName(unit))});
    }
  }
  if (stated.unit != WindowUnit::Clock) return;
  if (stated.byClock.empty()) takeAsSinceMidnight(data, stated);
  if (stated.byClock.empty()) throw InputError("Not all of the windows can be times of day.");
  proposeSpeedForClock(data, options, reading);
}

double likelySpeed(const InstanceData& data, MeasureUnit matrixUnit) {
  constexpr double kWalkingSpeed = 5, kDrivingSpeed = 50;
  constexpr double kLongestUsualWalkKm = 5;
  const size_t size = data.points.size();
  std::vector<double> trips;
  if (data.metric == Metric::Matrix) {
    trips.assign(&data.matrix[data.start * size], &data.matrix[data.start * size] + size);
    std::erase(trips, HUGE_VAL);
  } else {
    InstanceData bare{.metric = data.metric};
    for (const Point& point : data.points) bare.points.push_back({point.x, point.y});
    const Instance places(std::move(bare));
    for (int point = 0; point < places.size(); ++point)
      trips.push_back(places.travel(data.start, point));
  }
  std::ranges::sort(trips);
  const double median = (trips[(trips.size() - 1) / 2] + trips[trips.size() / 2]) / 2;
  return convertUnit(median, matrixUnit, MeasureUnit::Kilometres) < kLongestUsualWalkKm
             ? kWalkingSpeed
             : kDrivingSpeed;
}

}  // namespace toplab
