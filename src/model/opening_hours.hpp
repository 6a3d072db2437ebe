#pragma once

#include "model/instance.hpp"

/// A point's window as two limits, each of which may be missing. Times count from the start of the
/// route, in the budget's unit.
namespace toplab {

std::optional<double> openingOf(const InstanceData& data, int point);
std::optional<double> closingOf(const InstanceData& data, int point);

/// Leaves a depot alone. Throws InputError if the point would close before it opens.
void setWindow(InstanceData& data, int index, std::optional<double> open,
               std::optional<double> close);

/// An hour of the day. From one departure to another, the windows keep their times on the clock.
void setDeparture(InstanceData& data, std::optional<double> hour);

}  // namespace toplab
