#pragma once

#include <span>
#include <string>

#include "model/schedule.hpp"

/// Sentences on why a point is in no route.
namespace toplab {

/// For a point that is not reachable: "It closes at 12:00; the earliest arrival is 12:20."
std::string whyOutOfReach(const Instance& instance, int point);

/// The place between two stops at which a point comes nearest to fitting.
struct NearestFit {
  int route = -1;
  int after = 0;
  Fit fit;
};

/// There must be a route. Takes time in proportion to the visits.
NearestFit nearestFit(std::span<const Schedule> routes, int point);

/// What stands in the way there: "Route 2 could visit it at 11:40, but would then get to point 7 at
/// 12:20, and that closes at 12:00."
std::string whyNotThere(const Instance& instance, std::span<const Schedule> routes,
                        const NearestFit& nearest);

/// "Point 7" or "Point 7 (Museum)".
std::string pointTitle(const Instance& instance, int point);
/// "7" or "7 (Museum)".
std::string numberAndName(const Instance& instance, int point);

}  // namespace toplab
