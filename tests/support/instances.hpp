#pragma once

#include "model/instance.hpp"
#include "model/random.hpp"

namespace toplab::testing {

/// A small instance for property tests. Across seeds it covers 0 to `mostCustomers` customers,
/// coincident points, zero scores, spare vehicles, budgets too small to leave, visit durations,
/// both depot layouts, and distances that break the triangle inequality.
InstancePtr awkwardInstance(Random& random, int mostCustomers = 14);

}  // namespace toplab::testing
