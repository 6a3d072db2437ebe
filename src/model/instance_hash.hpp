#pragma once

#include <cstdint>
#include <initializer_list>

#include "model/instance.hpp"

/// Stored data are found by these hashes, so they never change.
namespace toplab {

std::uint64_t hashWith(std::uint64_t hash, std::initializer_list<double> values);

/// Of the points in their order, with their rules but not their names, and of the distances between
/// them.
std::uint64_t hashOfPlaces(const InstanceData& data);

/// Of the problem, whatever the order of points that have coordinates.
std::uint64_t hashInAnyOrder(const Instance& instance);

/// Of all that routes depend on: the places, the depots, the vehicles, the budget and the speed.
std::uint64_t problemKey(const Instance& instance);

}  // namespace toplab
