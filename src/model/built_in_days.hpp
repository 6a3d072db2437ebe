#pragma once

#include "model/instance.hpp"

/// The built-in instances that have time windows.
namespace toplab {

/// Twelve points, few enough to follow by hand.
InstanceData windowsToTeach();

/// A day on foot in an invented town, with opening hours and a lunch that is required.
InstanceData dayInTown();

}  // namespace toplab
