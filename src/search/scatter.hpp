#pragma once

#include "construct/method.hpp"
#include "model/random.hpp"
#include "search/control.hpp"
#include "search/local/move_log.hpp"
#include "search/scatter/combine.hpp"
#include "search/scatter/reference_set.hpp"

namespace toplab {

/// As many solutions as the paper's populations have.
inline constexpr int kScatterPopulation = 51;

/// The record of one combination, from its parents to the repaired child.
struct Combination {
  int number = 0;  ///< Among all of the search, from 1.
  Routes x, y;
  int members = 0;                    ///< Of the reference set before it.
  std::vector<Crossover> crossovers;  ///< One for each route.
  MoveLog repair;                     ///< It starts from the child as it was joined.
  Routes child;
  bool isAdmitted = false;

  static auto fields(auto& c) {
    return std::tie(c.number, c.x, c.y, c.members, c.crossovers, c.repair, c.child, c.isAdmitted);
  }
};

struct ScatterOptions {
  Method generator;  ///< Its heuristic builds the populations.
  Routes start;      ///< Empty, or routes that join the first population.
  /// Called whenever the reference set has changed.
  std::function<void(const ReferenceSet::Snapshot&)> onReferenceSet;
  std::function<void(Combination)> onCombination;
};

/// The method `scatter`. An iteration is one solution, generated or combined, and then improved.
/// It always makes at least one.
SearchResult scatterSearch(const Instance& instance, const ScatterOptions& options, Random random,
                           const SearchControl& control);

}  // namespace toplab
