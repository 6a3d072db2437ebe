#pragma once

#include "model/instance.hpp"
#include "model/random.hpp"
#include "search/control.hpp"

namespace toplab {

/// The method `auto`. `start` is empty, or routes to continue from that can be driven, and the
/// result is never worse than it. The result has one route for each vehicle, and misses as few
/// required points as the search could manage.
SearchResult optimise(const Instance& instance, const Routes& start, Random random,
                      const SearchControl& control);

}  // namespace toplab
