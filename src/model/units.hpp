#pragma once

#include <string>
#include <string_view>

#include "model/instance.hpp"

namespace toplab {

/// " hours", " km" or "", to follow a budget or a length.
std::string_view budgetUnit(const InstanceData& data);

/// "1:05".
std::string hoursAndMinutes(double hours);

/// A length without its unit: "1:05" when the budget is in hours, else "12.5".
std::string lengthText(const InstanceData& data, double length);

}  // namespace toplab
