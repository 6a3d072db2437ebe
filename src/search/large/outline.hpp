#pragma once

#include "search/auto/search_state.hpp"

namespace toplab::annealing {

/// Plans routes in broad strokes, by a search of a small instance in which each point stands for a
/// chain of customers. That settles where routes go, which steps of a few customers cannot.
///
/// `yield` is about the score of one good route. The search counts towards the state's allowance,
/// and ends after `iterations` or when the state has spent `spentAtMost`. The routes may be over
/// the budget.
Routes outlineRoutes(SearchState& state, double yield, double iterations, double spentAtMost);

}  // namespace toplab::annealing
