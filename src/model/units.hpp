#pragma once

#include <string>
#include <string_view>
#include <utility>

#include "model/instance.hpp"

namespace toplab {

/// " hours", " km" or "", to follow a budget or a length.
std::string_view budgetUnit(const InstanceData& data);

/// Visits and detours are shown in minutes when the budget is in hours: 60 then, and else 1.
double shortSpansPerUnit(const InstanceData& data);
/// Such a span with its unit: "25 min", "1.5 km" or "1.5".
std::string shortSpanText(const InstanceData& data, double span, int decimals);

/// "1:05".
std::string hoursAndMinutes(double hours);

/// A length without its unit: "1:05" when the budget is in hours, else "12.5".
std::string lengthText(const InstanceData& data, double length);

/// A time from the start of the route. With a departure it is the clock's, "09:05" or
/// "00:30 (+1 day)", and else as lengthText gives it.
std::string timeText(const InstanceData& data, double time);

/// Two times, or two short spans, with the digits that it takes to tell them apart. A near miss
/// must not read as "gets there at 12:00, but it closes at 12:00".
std::pair<std::string, std::string> timesApart(const InstanceData& data, double a, double b);
std::pair<std::string, std::string> spansApart(const InstanceData& data, double a, double b);

}  // namespace toplab
