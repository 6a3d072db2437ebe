#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "model/instance.hpp"
#include "model/solution.hpp"

namespace toplab {

/// What a point is known by while edits change its number. No two points ever get the same one.
using PointId = std::int64_t;
/// Those of an instance's points, in their order, which is ascending.
using PointIds = std::shared_ptr<const std::vector<PointId>>;

/// The number that each point of `from` has in `to`, or -1 if it is not there.
std::vector<int> renumbering(const PointIds& from, const PointIds& to);

/// Gives each stop its new number, and drops those that are gone or have become depots.
Routes renumbered(Routes routes, std::span<const int> newNumbers, const Instance& to);

}  // namespace toplab
