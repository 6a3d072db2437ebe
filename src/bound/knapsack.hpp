#pragma once

#include "bound/effort.hpp"
#include "bound/record.hpp"

namespace toplab::bound {

/// A bound for any size. A visit takes at least its duration and half of the two shortest trips at
/// its point, and the visits that are worth most for that time fill the vehicles' budgets.
double knapsackBound(const Instance& instance, const std::vector<int>& points,
                     const Record& record);

}  // namespace toplab::bound
