#pragma once

#include "construct/trace.hpp"
#include "model/measured_route.hpp"
#include "model/random.hpp"

namespace toplab {

/// h6: values each unvisited point at its score per unit of detour, at its cheapest place that fits
/// in any route, and inserts one of the best `listSize` at random, until nothing fits. Points that
/// score nothing are left out. Returns the points inserted. `onStep` comes after each change.
std::vector<int> insertByBestRatio(const Instance& instance, std::vector<MeasuredRoute>& routes,
                                   int listSize, Random& random,
                                   const std::function<void(Step)>& onStep = nullptr);

/// The points that h6 could insert next, with their values, in file order.
std::vector<Candidate> bestRatioCandidates(const Instance& instance, const Routes& routes);

}  // namespace toplab
