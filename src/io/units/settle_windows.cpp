#include "io/units/settle_windows.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/rule_options.hpp"
#include "io/text/quantity.hpp"
#include "io/text/time_of_day.hpp"
#include "io/units/depot_window.hpp"
#include "io/units/window_unit.hpp"
#include "model/opening_hours.hpp"

namespace toplab {
namespace {

class WindowSettler {
 public:
  WindowSettler(InstanceData& data, const ReadOptions& options, Reading& reading)
      : data_(data),
        options_(options),
        reading_(reading),
        stated_(reading.windows),
        common_(data.speed > 0 ? MeasureUnit::Hours : reading.units.budget),
        hasBudget_(options.tmax || !reading.asks(Topic::Budget)) {}

  void settleClock() {
    if (!isTimeUnit(common_)) takeUnitOfBudget();
    const double departure = chooseDeparture();
    stated_.departure = departure;
    for (size_t index = 0; index < data_.points.size(); ++index) {
      Point& point = data_.points[index];
      std::tie(point.open, point.close) = windowFrom(departure, stated_.byClock[index]);
    }
    if (data_.points[data_.start].open > 0) {
      reading_.warnings.push_back(
          fmt::format("Routes leave at {}, before the start opens.", clockText(departure)));
    }
    data_.points[data_.start].open = 0;
    takeDay();
    if (common_ != MeasureUnit::Hours) {
      reading_.warnings.push_back(fmt::format(
          "Times count in {} from {}. With a budget in hours, they are shown as times of day.",
          unitName(common_), clockText(departure)));
      return;
    }
    // An instance counts in hours by having a speed.
    if (data_.speed == 0) data_.speed = 1;
    data_.departure = departure;
    // To open just at the departure is a window still, should that be moved.
    for (int index = 0; index < std::ssize(data_.points); ++index) {
      if (stated_.byClock[index] == std::pair(departure, HUGE_VAL)) setWindow(data_, index, 0, {});
    }
    if (hasBudget_ && data_.tmax > 24 && !stated_.isDated)
      reading_.warnings.emplace_back("The budget is over a day, but each point opens only once.");
  }

  void settleElapsed() {
    if (stated_.unit == WindowUnit::Unknown) guessElapsedUnit();
    const MeasureUnit unit = unitOfWord(windowUnitName(stated_.unit));
    if (isTimeUnit(unit) && !isTimeUnit(common_)) {
      reading_.warnings.push_back(
          fmt::format("Without a speed, the distances, the windows and the budget all count as {}.",
                      unitName(unit)));
    }
    for (Point& point : data_.points) {
      point.open = convertUnit(point.open, unit, common_);
      point.close = convertUnit(point.close, unit, common_);
    }
    takeDay();
  }

 private:
  void takeUnitOfBudget() {
    common_ = hasBudget_ && data_.tmax <= 24 ? MeasureUnit::Hours : MeasureUnit::Minutes;
    reading_.questions.push_back(
        {Topic::Speed, fmt::format("The file gives no speed, which its opening hours need. The "
                                   "distances, the visits and the budget all count as {}.",
                                   unitName(common_))});
  }

  double chooseDeparture() {
    constexpr double kUsualDeparture = 9;
    if (const std::optional<double> given =
            options_.departure ? options_.departure : stated_.departure)
      return *given;
    const double startOpens = stated_.byClock[data_.start].first;
    double firstOpens = HUGE_VAL, firstCloses = HUGE_VAL;
    for (const auto& [opens, closes] : stated_.byClock) {
      if (opens > 0 && opens < 24) firstOpens = std::min(firstOpens, opens);
      firstCloses = std::min(firstCloses, closes);
    }
    const bool isOfStart = startOpens >= 0 && startOpens < 24;
    const bool isFirst = firstOpens < HUGE_VAL && firstOpens <= firstCloses;
    const double otherwise = std::clamp(std::floor(firstCloses - 1), 0.0, kUsualDeparture);
    const double hour = isOfStart ? startOpens : isFirst ? firstOpens : otherwise;
    std::string text = fmt::format("Routes leave at {}{}.", clockText(hour),
                                   isOfStart ? ", when the start opens"
                                   : isFirst ? ", when the first place opens"
                                             : "");
    if (isOfStart) {
      reading_.warnings.push_back(std::move(text));
    } else {
      reading_.questions.push_back({Topic::Departure, "The file gives no departure time. " + text});
    }
    return hour;
  }

  /// Hours come again each day, so a night's tour may meet yesterday's or tomorrow's.
  std::pair<double, double> windowFrom(double departure, std::pair<double, double> hours) const {
    constexpr double kUsualDay = 12;
    auto [opens, closes] = hours;
    if (opens == -HUGE_VAL && closes == HUGE_VAL) return {0, HUGE_VAL};
    opens = std::max(opens, 0.0);
    const double day =
        hasBudget_ ? convertUnit(data_.tmax, common_, MeasureUnit::Hours) : kUsualDay;
    double shift = 0;
    if (!stated_.isDated && closes < HUGE_VAL) {
      if (closes - 24 > departure && opens > departure + day) shift = -24;
      if (closes < departure && opens + 24 <= departure + day) shift = 24;
    }
    const auto elapsed = [&](double hour) {
      return convertUnit(hoursSince(departure, hour + shift), MeasureUnit::Hours, common_);
    };
    return {elapsed(opens), elapsed(closes)};
  }

  void guessElapsedUnit() {
    constexpr double kMostHours = 72, kMostMinutes = 60 * kMostHours;
    stated_.unit = WindowUnit::Budget;
    if (!isTimeUnit(common_)) return;
    const double latest = latestWindowTime(data_);
    if (common_ == MeasureUnit::Hours && latest > kMostHours && latest > 4 * data_.tmax)
      stated_.unit = latest > kMostMinutes ? WindowUnit::Seconds : WindowUnit::Minutes;
    reading_.questions.push_back(
        {Topic::WindowUnit,
         fmt::format("The windows have no unit. They were read as {} from the start of the route.",
                     stated_.unit == WindowUnit::Budget ? unitName(common_)
                                                        : windowUnitName(stated_.unit))});
  }

  std::string spanText(double span) const {
    return fmt::format("{:g}{}", span,
                       isTimeUnit(common_) ? fmt::format(" {}", unitName(common_)) : "");
  }

  void takeDay() {
    const double day = takeDepotWindow(data_, reading_.warnings);
    if (day == HUGE_VAL || (hasBudget_ && data_.tmax <= day)) return;
    if (options_.tmax) {
      reading_.warnings.push_back(fmt::format(
          "The end closes after {}, but the budget lets routes get there later.", spanText(day)));
      return;
    }
    data_.tmax = day;
    std::erase_if(reading_.questions,
                  [](const Question& asked) { return asked.topic == Topic::Budget; });
    reading_.warnings.push_back(
        fmt::format("The budget is {}, when the end closes.", spanText(day)));
  }

  InstanceData& data_;
  const ReadOptions& options_;
  Reading& reading_;
  StatedWindows& stated_;
  MeasureUnit common_;
  bool hasBudget_;
};

void takeStatedDeparture(InstanceData& data, const ReadOptions& options, Reading& reading) {
  if (data.speed == 0) reading.windows.departure.reset();
  if (reading.windows.departure) data.departure = reading.windows.departure;
  if (options.departure) setDeparture(data, options.departure);
}

}  // namespace

void settleWindows(InstanceData& data, const ReadOptions& options, Reading& reading) {
  if (reading.windows.unit == WindowUnit::Clock) {
    WindowSettler(data, options, reading).settleClock();
  } else {
    if (hasTableWindows(data, reading)) WindowSettler(data, options, reading).settleElapsed();
    takeStatedDeparture(data, options, reading);
  }
  if (!reading.windows.departure) return;
  std::erase_if(reading.ignored,
                [](const IgnoredPart& part) { return part.reason == kUnusedDeparture; });
}

}  // namespace toplab
