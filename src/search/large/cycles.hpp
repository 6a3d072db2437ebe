#pragma once

#include <array>

#include "model/random.hpp"
#include "search/auto/network.hpp"

/// Solutions as sets of legs without direction, and the cycles by which two of them differ.
namespace toplab::annealing {

/// A node's two neighbours, in no order. An unvisited customer has a leg to itself, which takes up
/// both sides. A depot's second side is always itself.
using Sides = std::array<int, 2>;
inline constexpr int kNoSide = -1;

/// False if neither side is `from`.
inline bool replaceSide(Sides& sides, int from, int to) {
  int& side = sides[static_cast<int>(sides[0] != from)];
  if (side != from) return false;
  side = to;
  return true;
}

/// By node. Routes take the depots that they have in `like`, so that shared legs are seen as such.
std::vector<Sides> sidesOf(const Network& network, const Routes& routes,
                           const std::vector<Sides>& like = {});

/// Splits the legs that the two do not share into cycles, each of which lists its first node again
/// at its end. A cycle's first leg is mine, the next is theirs, and so on.
std::vector<Route> cyclesBetween(std::vector<Sides> mine, std::vector<Sides> theirs,
                                 Random& random);

}  // namespace toplab::annealing
