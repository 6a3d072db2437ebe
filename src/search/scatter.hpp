#pragma once

#include "construct/method.hpp"
#include "model/random.hpp"
#include "search/control.hpp"
#include "search/scatter/reference_set.hpp"

namespace toplab {

/// As many solutions as the paper's populations have.
inline constexpr int kScatterPopulation = 51;

struct ScatterOptions {
  Method generator;  ///< Its heuristic builds the populations.
  Routes start;      ///< Empty, or routes that join the first population.
  /// Called whenever the reference set has changed.
  std::function<void(const ReferenceSet::Snapshot&)> onReferenceSet;
};

/// The method `scatter`. An iteration is one solution, generated or combined, and then improved.
/// It always makes at least one.
SearchResult scatterSearch(const Instance& instance, const ScatterOptions& options, Random random,
                           const SearchControl& control);

}  // namespace toplab
