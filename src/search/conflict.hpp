#pragma once

#include "model/instance.hpp"

namespace toplab {

/// Looks for a proof, at any size, that the required points cannot all be served, and gives some
/// that cannot be served together. It solves exactly for a dozen of them at a time, chosen around
/// the `suspects`, and adds up what they all take. An empty answer proves nothing.
std::vector<int> findConflict(const Instance& instance, const std::vector<int>& suspects);

/// "No valid routes exist: 1 vehicle cannot serve the required points 3 and 7 together, given the
/// budget."
std::string conflictText(const Instance& instance, const std::vector<int>& conflict);

}  // namespace toplab
