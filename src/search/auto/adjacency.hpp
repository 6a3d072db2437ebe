#pragma once

#include "model/solution.hpp"

namespace toplab::annealing {

/// Who is next to whom in a solution, whichever way and by whichever vehicle it is driven.
class Adjacency {
 public:
  Adjacency(const Routes& routes, int customers);

  /// From 0 for the same routes to 1 for routes with no customer in common.
  double distanceTo(const Adjacency& other) const;
  /// The customers that only one of the two visits, or that have other neighbours.
  std::vector<int> differences(const Adjacency& other) const;

 private:
  static constexpr int kDepot = -1;
  static constexpr int kNone = -2;

  struct Sides {
    int low = kNone;
    int high = kNone;

    bool operator==(const Sides&) const = default;
  };

  std::vector<Sides> sides_;
};

}  // namespace toplab::annealing
