#pragma once

#include <optional>
#include <span>

#include "model/instance.hpp"
#include "model/projection.hpp"

namespace toplab {

/// The edge of all places for which from -> place -> to is at most `budget`.
struct ReachOutline {
  int from, to;
  double budget;
};

/// What a route at `from` can still visit with `budget`: an ellipse, or a circle where routes end
/// anywhere. With windows, no outline is true.
std::optional<ReachOutline> reachFrom(const Instance& instance, int from, double budget);

/// Its dashes, on a map that has the points at `places`. None under a metric for which it is no
/// ellipse there.
std::vector<std::pair<MapPoint, MapPoint>> dashesOf(const ReachOutline& outline,
                                                    const Instance& instance,
                                                    std::span<const MapPoint> places,
                                                    bool isGeographic, double pixelsPerUnit);

}  // namespace toplab
