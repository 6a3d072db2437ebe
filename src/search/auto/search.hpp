#pragma once

#include "model/instance.hpp"
#include "model/random.hpp"
#include "search/control.hpp"
#include "search/large/shift.hpp"

namespace toplab::annealing {

/// The optimiser's search among `points`, which proves nothing. The result is never worse than
/// `start`, which must be drivable. `shift` is as for optimiseInShift().
SearchResult search(const Instance& instance, std::vector<int> points, Solution start,
                    Random random, const SearchControl& control, Shift* shift = nullptr);

}  // namespace toplab::annealing
