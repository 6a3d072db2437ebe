#include "search/auto/bridges.hpp"

namespace toplab::annealing {
namespace {

constexpr size_t kMostLegsOfANode = 16;
// Most searches give up after this many nodes. The rest go on, for a way may be long.
constexpr int kMostSettled = 40;
constexpr double kThoroughShare = 0.1;
// A leg counts for between this share of its cost and all of it.
constexpr double kLeastLegShare = 0.1;

}  // namespace

Bridges::Bridges(const Network& network, const Tours& tours, Random& random)
    : network_(network), tours_(tours), random_(random) {
  if (!network.hasGaps()) return;
  tolls_.resize(network.nodes());
  distances_.resize(network.nodes());
  parents_.resize(network.nodes());
  nearest_.resize(2 * network.nodes());
}

const std::vector<int>& Bridges::nearestTo(int node, Direction direction) {
  auto& nearest = nearest_[2 * node + static_cast<int>(direction)];
  if (nearest) return *nearest;
  std::vector<std::pair<double, int>> legs;
  for (int other = 0; other < network_.customers(); ++other) {
    const double leg = cost(node, other, direction);
    if (other != node && leg <= network_.limit()) legs.emplace_back(-leg, other);
  }
  std::ranges::make_heap(legs);
  for (nearest.emplace(); !legs.empty() && nearest->size() < kMostLegsOfANode; legs.pop_back()) {
    std::ranges::pop_heap(legs);
    nearest->push_back(legs.back().second);
  }
  return *nearest;
}

void Bridges::reach(int node, int from, double leg) {
  const bool isEnd = tolls_[node].search == search_;
  if (leg > network_.limit() || (tours_.isVisited(node) && !isEnd)) return;
  double distance = distances_[from].value + leg * random_.between(kLeastLegShare, 1);
  if (distance > network_.limit()) return;
  if (isEnd) distance += tolls_[node].value;
  if (distances_[node].search == search_ && distances_[node].value <= distance) return;
  distances_[node] = {search_, distance};
  parents_[node] = from;
  heap_.emplace_back(-distance, node);
  std::ranges::push_heap(heap_);
}

// Dijkstra's algorithm. It knows no hours: a way that is late pays for that like any other route.
const Route& Bridges::find(int origin, int target, Direction direction) {
  if (tolls_[target].search != search_) allowEnd(target, 0);
  way_.clear();
  heap_.assign(1, {0, origin});
  distances_[origin] = {search_, 0};
  int left = random_.unit() < kThoroughShare ? network_.nodes() : kMostSettled;
  while (!heap_.empty()) {
    std::ranges::pop_heap(heap_);
    const auto [negated, node] = heap_.back();
    heap_.pop_back();
    if (-negated > distances_[node].value) continue;
    if (node != origin && tours_.isVisited(node)) {
      for (int stop = node; stop != origin; stop = parents_[stop]) way_.push_back(stop);
      break;
    }
    // An end that has been reached by then still counts.
    if (--left < 0) continue;
    reach(target, node, cost(node, target, direction));
    for (const int other : nearestTo(node, direction)) {
      reach(other, node, cost(node, other, direction));
    }
  }
  ++search_;
  return way_;
}

}  // namespace toplab::annealing
