#pragma once

#include "search/large/crossing.hpp"
#include "search/large/loose_annealer.hpp"

namespace toplab::annealing {

/// Improves members of a large instance's elite one part at a time, and leaves the rest as it is.
class Breeder {
 public:
  struct Terms {
    const Epoch& epoch;
    double price;   ///< What length is worth in score.
    double effort;  ///< The whole epoch's iterations, as a multiple of the usual number.
  };

  Breeder(SearchState& state, LooseAnnealer& anneal, RoutePool& pool);

  /// Tries one random change. The member changes only for the better. `other` may be the same.
  void improve(Member& member, const Member& other, const Terms& terms);
  /// Takes over every part in which the donor is better.
  void absorb(Member& member, const Routes& donor, const Terms& terms);

 private:
  enum Change { Cross, Reheat, Divert, Splice, Recombine };

  Change anyChange(bool hasOther);
  Routes childBy(Change change, const Routes& parent, const Routes& other);
  void cross(Member& member, const Routes& donor, int mostSwaps, const Terms& terms);
  std::vector<int> differences(const Routes& first, const Routes& second) const;
  std::vector<int> anyRegionOf(const Routes& routes);
  std::vector<int> withSurroundings(std::vector<int> customers);

  SearchState& state_;
  const Network& network_;
  Random& random_;
  LooseAnnealer& anneal_;
  RoutePool& pool_;
  Crossing crossing_;
};

}  // namespace toplab::annealing
