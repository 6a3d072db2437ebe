#pragma once

#include "model/instance.hpp"
#include "model/random.hpp"
#include "search/control.hpp"

namespace toplab {
namespace annealing {
struct Shift;
}

/// The method `auto`. `start` is empty, or routes to continue from that can be driven, and the
/// result is never worse than it. The result has one route for each vehicle, and misses as few
/// required points as the search could manage.
SearchResult optimise(const Instance& instance, const Routes& start, Random random,
                      const SearchControl& control);

/// The same as one of several workers. The shift is left with this worker's own findings, of which
/// there are none unless the instance is large and no required point is missed.
SearchResult optimiseInShift(const Instance& instance, const Routes& start, Random random,
                             const SearchControl& control, annealing::Shift* shift);

}  // namespace toplab
