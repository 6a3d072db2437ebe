#pragma once

#include <span>

#include "model/instance.hpp"
#include "model/solution.hpp"

namespace toplab {

/// Makes routes of one instance fit an edited version of it, by dropping the stops that are gone or
/// break a rule, and then those that pay least for their detour. It adds none, so they may miss
/// required points. It is quick enough for every frame.
Routes carryOver(Routes routes, std::span<const int> newNumbers, const Instance& to);

}  // namespace toplab
