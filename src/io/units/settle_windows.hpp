#pragma once

#include "io/reading.hpp"

namespace toplab {

/// The reason with which a table's departure is among the ignored parts, until it proves of use.
inline constexpr const char* kUnusedDeparture = "a departure needs a budget in hours";

/// After settleUnits, for any format: settles the departure, and brings a table's windows to the
/// budget's unit. The depots' own hours give the departure and the budget where nothing else does.
/// Whatever it has to guess adds a question.
void settleWindows(InstanceData& data, const ReadOptions& options, Reading& reading);

}  // namespace toplab
