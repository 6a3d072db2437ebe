#pragma once

#include "model/instance.hpp"
#include "model/random.hpp"
#include "search/control.hpp"

namespace toplab::annealing {

/// The optimiser's search among `points`, which proves nothing. The result is never worse than
/// `start`, which must be drivable.
SearchResult search(const Instance& instance, std::vector<int> points, Solution start,
                    Random random, const SearchControl& control);

}  // namespace toplab::annealing
