#pragma once

#include "model/instance.hpp"
#include "search/control.hpp"

namespace toplab {

/// Time and memory double with each point: this many can take a few seconds and 100 MB.
inline constexpr int kMaxExactPoints = 20;

/// Why `exact` refuses the instance, or "" when it does not.
std::string whyTooLargeForExact(const Instance& instance);
/// Throws that as an InputError.
void requireSmallEnoughForExact(const Instance& instance);

/// The method `exact`: the highest score and, for that score, the least total length, by dynamic
/// programming over sets of points. Throws InputError beyond the limit.
///
/// Without the triangle inequality, a route may get to a point that is out of direct reach by way
/// of others. Such points take part while the limit allows. If it does not, the result is the best
/// over the reachable points, and `isOptimal` is false.
///
/// When the required points cannot all be served, the routes miss the fewest, `isOptimal` is false,
/// and `conflict` holds as few of them as cannot be served together.
SearchResult solveExactly(const Instance& instance);

}  // namespace toplab
