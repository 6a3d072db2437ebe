#pragma once

#include "model/limits.hpp"
#include "model/random.hpp"
#include "search/auto/network.hpp"

/// Starting points for the annealer. Their routes may be over the budget.
namespace toplab::annealing {

/// Empty routes, or routes sent to one random customer each.
Routes seedRoutes(const Network& network, Random& random);

/// The first parent, with a section of one route replaced by the second parent's way between the
/// same two customers. Here and below, a longer route counts as one of `longest` stops.
Routes splice(const Network& network, Routes first, const Routes& second, Random& random,
              int longest = kMaxPoints);

/// The parent, with a long section of one route given up for a random unvisited customer.
Routes divert(const Network& network, Routes parent, Random& random, int longest = kMaxPoints);

/// Leaves each customer only where it first appears.
Routes withoutRepeats(const Network& network, Routes routes);

}  // namespace toplab::annealing
