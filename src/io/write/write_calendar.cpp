#include "io/write/write_calendar.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <ctime>

#include "io/text/scan.hpp"
#include "model/error.hpp"
#include "model/instance_hash.hpp"
#include "model/itinerary.hpp"
#include "model/projection.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

namespace chrono = std::chrono;

constexpr Day kLastCalendarDay = chrono::year(9999) / 12 / 31;

Day dayOf(int year, int month, int day) { return chrono::year(year) / month / day; }

std::string calendarTime(chrono::sys_seconds time) {
  const Day day = chrono::floor<chrono::days>(time);
  const auto seconds = (time - day).count();
  std::string date = dayText(day);
  std::erase(date, '-');
  return fmt::format("{}T{:02}{:02}{:02}", date, seconds / 3600, seconds / 60 % 60, seconds % 60);
}

std::string calendarText(std::string_view text) {
  std::string escaped;
  for (const char letter : text) {
    if (letter == '\\' || letter == ';' || letter == ',') escaped += '\\';
    if (letter == '\n') {
      escaped += "\\n";
    } else if (static_cast<unsigned char>(letter) >= ' ' && letter != '\x7f') {
      escaped += letter;
    }
  }
  return escaped;
}

class CalendarWriter {
 public:
  CalendarWriter(const Instance& instance, const Solution& solution, Day day,
                 chrono::sys_seconds now)
      : instance_(instance), solution_(solution), day_(day), stamp_(calendarTime(now) + 'Z') {}

  std::string write() {
    add("BEGIN", "VCALENDAR");
    add("VERSION", "2.0");
    add("PRODID", "-//TOP Lab//Itinerary//EN");
    for (size_t route = 0; route < solution_.routes.size(); ++route) {
      for (const ItineraryStop& stop : timetableOf(instance_, solution_.routes[route])) {
        addEvent(stop, route);
      }
    }
    add("END", "VCALENDAR");
    return std::move(text_);
  }

 private:
  // Folds the line at 75 bytes, but never within a character.
  void add(std::string_view name, std::string_view value) {
    const std::string line = fmt::format("{}:{}", name, value);
    std::string_view rest = line;
    for (size_t room = 75; rest.size() > room; room = 74) {
      while (room > 70 && (rest[room] & 0xC0) == 0x80) --room;
      text_.append(rest.substr(0, room)).append("\r\n ");
      rest.remove_prefix(room);
    }
    text_.append(rest).append("\r\n");
  }

  // To the minute, as the itinerary reads.
  std::string timeOf(double time) const {
    const double minutes = std::round((*instance_.data().departure + time) * 60);
    if (minutes / (24 * 60) >= static_cast<double>((kLastCalendarDay - day_).count() + 1)) {
      throw InputError("These routes end after the year 9999, which no calendar holds.");
    }
    return calendarTime(day_ + chrono::seconds(static_cast<std::int64_t>(minutes) * 60));
  }

  std::string summaryOf(const ItineraryStop& stop, size_t route) const {
    std::string summary = solution_.valid() ? "" : "Not valid: ";
    if (instance_.vehicles() > 1) summary += fmt::format("Route {}: ", route + 1);
    summary += stopTitle(instance_, stop);
    return stop.number.empty() ? fmt::format("{} ({})", summary, stop.remark) : summary;
  }

  std::string descriptionOf(const ItineraryStop& stop) const {
    std::string words = instance_.name();
    if (!stop.number.empty() && !stop.remark.empty()) {
      words += fmt::format("\nArrival at {}. The visit is {}, {}.", stop.arrival, stop.when,
                           stop.remark);
    }
    const std::string window = windowText(instance_, stop.times.point);
    if (!window.empty()) words += fmt::format("\nA visit can start {}.", window);
    if (!solution_.valid()) words += '\n' + solution_.violations.front();
    return words;
  }

  void addEvent(const ItineraryStop& stop, size_t route) {
    const Point& point = instance_.point(stop.times.point);
    const std::string start = timeOf(stop.times.start), end = timeOf(stop.times.leave);
    // The same plan gets the same ids, so a calendar that opens it twice holds it once.
    const std::uint64_t id = hashWith(key_, {1.0 * route, 1.0 * stop.times.point, 1.0 * ++events_});
    add("BEGIN", "VEVENT");
    add("UID", fmt::format("toplab-{}-{:016x}", start, id));
    add("DTSTAMP", stamp_);
    add("DTSTART", start);
    if (end != start) add("DTEND", end);
    add("SUMMARY", calendarText(summaryOf(stop, route)));
    add("DESCRIPTION", calendarText(descriptionOf(stop)));
    if (!point.name.empty()) add("LOCATION", calendarText(point.name));
    if (projection_.isGeographic()) {
      const MapPoint degrees = projection_.degreesOf(point);
      add("GEO", shortNumber(degrees.y, 6) + ';' + shortNumber(std::remainder(degrees.x, 360), 6));
    }
    add("END", "VEVENT");
  }

  const Instance& instance_;
  const Solution& solution_;
  Projection projection_{instance_};
  std::uint64_t key_ = problemKey(instance_);
  Day day_;
  std::string stamp_;
  std::string text_;
  int events_ = 0;
};

}  // namespace

Day parseDay(std::string_view text) {
  text = trimmed(text);
  const auto number = [&](size_t from, size_t digits) {
    int value = 0;
    for (const char digit : text.substr(from, digits)) {
      if (digit < '0' || digit > '9') return 0;
      value = 10 * value + (digit - '0');
    }
    return value;
  };
  if (text.size() == 10 && number(0, 4) > 0) {
    // Any other spelling, and a day such as 30 February, comes back as something else.
    const Day day = dayOf(number(0, 4), std::clamp(number(5, 2), 1, 12), number(8, 2));
    if (dayText(day) == text) return day;
  }
  throw InputError(fmt::format(
      "The date must be a day written as year-month-day, such as 2027-05-31, not \"{}\".", text));
}

std::string dayText(Day day) {
  const chrono::year_month_day date(day);
  return fmt::format("{:04}-{:02}-{:02}", static_cast<int>(date.year()),
                     static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()));
}

Day dayAfter(chrono::sys_seconds now) {
  const std::time_t seconds = now.time_since_epoch().count();
  const std::tm& local = *std::localtime(&seconds);
  return dayOf(local.tm_year + 1900, local.tm_mon + 1, local.tm_mday) + chrono::days(1);
}

std::string whyNoCalendar(const Instance& instance) {
  if (instance.data().departure) return "";
  return instance.data().speed > 0
             ? "A calendar needs a time of departure, and this instance has none."
             : "A calendar needs times of day, but this instance's budget is not in hours.";
}

std::string writeCalendar(const Instance& instance, const Solution& solution, Day day,
                          chrono::sys_seconds now) {
  if (const std::string why = whyNoCalendar(instance); !why.empty()) throw InputError(why);
  if (countVisits(solution.routes) == 0) {
    throw InputError("The routes have no stop to put in a calendar.");
  }
  return CalendarWriter(instance, solution, day, now).write();
}

}  // namespace toplab
