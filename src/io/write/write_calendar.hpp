#pragma once

#include <chrono>

#include "model/instance.hpp"
#include "model/solution.hpp"

namespace toplab {

using Day = std::chrono::sys_days;

/// Reads "2027-05-31". Throws InputError on anything else, and on a day that does not exist.
Day parseDay(std::string_view text);
std::string dayText(Day day);
/// Tomorrow, in the time zone of this device.
Day dayAfter(std::chrono::sys_seconds now);

/// Why the instance's routes have no times of day, or "" when they have.
std::string whyNoCalendar(const Instance& instance);

/// An iCalendar file (RFC 5545) with an event for each stop. Its times belong to no time zone, so
/// they read the same wherever the day is spent. Throws InputError with that reason, or if there is
/// no stop.
std::string writeCalendar(const Instance& instance, const Solution& solution, Day day,
                          std::chrono::sys_seconds now);

}  // namespace toplab
