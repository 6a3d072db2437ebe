#pragma once

#include "model/instance.hpp"
#include "model/random.hpp"

namespace toplab::testing {

/// A small instance for property tests. Across seeds it covers 0 to `mostCustomers` customers,
/// coincident points, zero scores, spare vehicles, budgets too small to leave, visit durations,
/// both depot layouts, and distances that break the triangle inequality.
InstancePtr awkwardInstance(Random& random, int mostCustomers = 14);

inline constexpr std::array kMetricsByPlace{Metric::Euclidean,        Metric::GreatCircle,
                                            Metric::RoundedEuclidean, Metric::CeilingEuclidean,
                                            Metric::PseudoEuclidean,  Metric::TsplibGeographic};

/// Points in a square 60 wide, all within reach, and three vehicles that can visit about half.
InstancePtr scatteredInstance(int points, Metric metric, std::uint64_t seed = 1);

}  // namespace toplab::testing
