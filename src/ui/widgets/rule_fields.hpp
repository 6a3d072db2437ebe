#pragma once

#include <optional>

#include "app/workspace/draft.hpp"
#include "ui/widgets/hit_area.hpp"

/// Controls for the rules. Each returns true when the user changes the value.
namespace toplab::ui {

/// The switches Require and Exclude, side by side, each of this width.
bool demandSwitches(Demand& demand, float width, float height = kControlHeight);

/// A bare field for a time from the start of the route, which is shown by the clock if there is a
/// departure. It is empty for nothing. NaN shows as "mixed".
bool timeCell(std::string_view label, std::optional<double>& time, const InstanceData& data,
              float width);

/// The hour of departure under a caption, between buttons that step it.
bool departureField(double& hour, const InstanceData& data, float width);

}  // namespace toplab::ui
