#pragma once

#include <span>

#include "model/instance.hpp"
#include "model/solution.hpp"

namespace toplab {

/// Makes routes of one instance valid for an edited version of it, by dropping the stops that are
/// gone and then those that pay least for their detour. It is quick enough for every frame.
Routes carryOver(Routes routes, std::span<const int> newNumbers, const Instance& to);

}  // namespace toplab
