#pragma once

#include "model/instance.hpp"

namespace toplab {

/// The depots' windows are the working day: routes leave when the start opens, and are back when
/// the end closes. Makes all windows count from that opening, and clears those of the depots.
/// Gives the day's length, which is infinite if the end never closes or routes end anywhere.
double takeDepotWindow(InstanceData& data, std::vector<std::string>& warnings);

}  // namespace toplab
