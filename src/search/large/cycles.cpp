#include "search/large/cycles.hpp"

#include <utility>

namespace toplab::annealing {
namespace {

enum RouteEnd { AtHead, AtTail };

// One that has no leg yet. On a round trip, heads and tails are alike.
int freeDepot(const Network& network, const std::vector<Sides>& sides, RouteEnd end,
              const auto& suits) {
  const int first = end == AtHead || network.isRoundTrip() ? network.head(0) : network.tail(0);
  const int beyond = end == AtTail || network.isRoundTrip() ? network.nodes() : network.tail(0);
  for (int depot = first; depot < beyond; ++depot) {
    if (sides[depot][0] == kNoSide && suits(depot)) return depot;
  }
  return kNoSide;
}

void tieToDepots(const Network& network, const Routes& routes, const std::vector<Sides>& like,
                 std::vector<Sides>& sides) {
  for (const Route& route : routes) {
    if (route.empty()) continue;
    for (const RouteEnd end : {AtHead, AtTail}) {
      const int customer = end == AtHead ? route.front() : route.back();
      int& side = sides[customer][end];
      if (side != kNoSide) continue;
      side = freeDepot(network, sides, end,
                       [&](int depot) { return like.empty() || like[depot][0] == customer; });
      if (side != kNoSide) sides[side][0] = customer;
    }
  }
}

// Uses up a random one of the node's legs, and returns where it leads.
int takeLeg(std::vector<Sides>& legs, int from, Random& random) {
  int side = random.below(2);
  if (legs[from][side] == kNoSide) side = 1 - side;
  const int to = std::exchange(legs[from][side], kNoSide);
  replaceSide(legs[to], from, kNoSide);
  return to;
}

}  // namespace

std::vector<Sides> sidesOf(const Network& network, const Routes& routes,
                           const std::vector<Sides>& like) {
  std::vector<Sides> sides(network.nodes());
  for (int node = 0; node < network.nodes(); ++node) {
    sides[node] = {network.isCustomer(node) ? node : kNoSide, node};
  }
  for (const Route& route : routes) {
    for (size_t i = 0; i < route.size(); ++i) {
      sides[route[i]] = {i > 0 ? route[i - 1] : kNoSide,
                         i + 1 < route.size() ? route[i + 1] : kNoSide};
    }
  }
  tieToDepots(network, routes, like, sides);
  tieToDepots(network, routes, {}, sides);
  for (const Route& route : routes) {
    if (!route.empty()) continue;
    const int head = freeDepot(network, sides, AtHead, [](int) { return true; });
    const int tail = freeDepot(network, sides, AtTail, [&](int depot) { return depot != head; });
    sides[head][0] = tail;
    sides[tail][0] = head;
  }
  return sides;
}

// Walks along my legs and theirs in turn. A cycle closes where the walk comes back to a node by the
// same kind of leg.
std::vector<Route> cyclesBetween(std::vector<Sides> mine, std::vector<Sides> theirs,
                                 Random& random) {
  const int nodes = static_cast<int>(mine.size());
  for (int node = 0; node < nodes; ++node) {
    for (int& side : mine[node]) {
      if (replaceSide(theirs[node], side, kNoSide)) side = kNoSide;
    }
  }
  std::vector<Route> cycles;
  Route walk;
  std::vector<std::array<int, 2>> placesOf(nodes, {-1, -1});  // An even and an odd one in the walk.
  for (int start = 0; start < nodes; ++start) {
    walk.assign(1, start);
    placesOf[start][0] = 0;
    while (walk.size() > 1 || mine[start] != Sides{kNoSide, kNoSide}) {
      const int place = static_cast<int>(walk.size());
      const int node = takeLeg(place % 2 == 1 ? mine : theirs, walk.back(), random);
      const int earlier = placesOf[node][place % 2];
      if (earlier < 0) {
        placesOf[node][place % 2] = place;
        walk.push_back(node);
        continue;
      }
      Route& cycle = cycles.emplace_back(walk.begin() + earlier, walk.end());
      cycle.push_back(node);
      if (earlier % 2 == 1) std::ranges::reverse(cycle);
      for (int last = place - 1; last > earlier; --last) placesOf[walk[last]][last % 2] = -1;
      walk.resize(earlier + 1);
    }
    placesOf[start][0] = -1;
  }
  return cycles;
}

}  // namespace toplab::annealing
