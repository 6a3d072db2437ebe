#pragma once

#include "model/schedule.hpp"

namespace toplab {

/// Drops stops until the route keeps every rule: each time, of those that bear on its first fault,
/// the one with the least score for the time that it frees. A required point goes last.
Route trimmedToFit(const Instance& instance, Route route);

/// The same, but leaves a route whose only fault is its length.
Route trimmedToWindowsAndLegs(const Instance& instance, Route route);

}  // namespace toplab
