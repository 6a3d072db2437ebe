#pragma once

#include "model/random.hpp"
#include "search/auto/network.hpp"

/// Starting points for the annealer. Their routes may be over the budget.
namespace toplab::annealing {

/// Empty routes, or routes sent to one random customer each.
Routes seedRoutes(const Network& network, Random& random);

/// The first parent, with a section of one route replaced by the second parent's way between the
/// same two customers.
Routes splice(const Network& network, Routes first, const Routes& second, Random& random);

/// The parent, with a long section of one route given up for a random unvisited customer.
Routes divert(const Network& network, Routes parent, Random& random);

/// Leaves each customer only where it first appears.
Routes withoutRepeats(const Network& network, Routes routes);

}  // namespace toplab::annealing
