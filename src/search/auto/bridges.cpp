#include "search/auto/bridges.hpp"

namespace toplab::annealing {
namespace {

constexpr size_t kMostLegsOfANode = 16;
// Most searches give up after this many nodes. The rest go on, for a way may be long.
constexpr int kMostSettled = 40;
constexpr double kThoroughShare = 0.1;
constexpr double kThoroughShareForRequired = 0.5;
// A leg counts for between this share of its cost and all of it.
constexpr double kLeastLegShare = 0.1;

}  // namespace

Bridges::Bridges(const Network& network, const Tours& tours, Random& random)
    : network_(network), tours_(tours), random_(random) {
  if (!network.hasGaps()) return;
  ends_.resize(network.nodes());
  labels_.resize(network.nodes());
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

void Bridges::reach(int node, int from, Direction direction) {
  const bool isEnd = ends_[node].search == search_;
  const double leg = cost(from, node, direction);
  if (leg > network_.limit() || (tours_.isVisited(node) && !isEnd)) return;
  const Hours hours = network_.hasWindows() ? network_.hours(node) : Hours{0, network_.limit()};
  const double opens = isEnd ? std::max(hours.open, ends_[node].earliest) : hours.open;
  const double before = labels_[from].time;
  const double time = direction == Direction::Forwards ? std::max(before + leg, opens)
                                                       : std::min(before - leg, hours.close);
  if (time < opens || time > hours.close) return;
  const double distance = labels_[from].distance + (isEnd ? ends_[node].toll : 0) +
                          std::abs(time - before) * random_.between(kLeastLegShare, 1);
  if (labels_[node].search == search_ && labels_[node].distance <= distance) return;
  labels_[node] = {search_, distance, time, from};
  heap_.emplace_back(-distance, node);
  std::ranges::push_heap(heap_);
}

// Dijkstra's algorithm.
const Route& Bridges::find(int origin, int target, Direction direction, double time) {
  if (ends_[target].search != search_) allowEnd(target, 0);
  way_.clear();
  heap_.assign(1, {0, origin});
  labels_[origin] = {search_, 0, time};
  const double thorough = network_.isRequired(origin) ? kThoroughShareForRequired : kThoroughShare;
  int left = random_.unit() < thorough ? network_.nodes() : kMostSettled;
  while (!heap_.empty()) {
    std::ranges::pop_heap(heap_);
    const auto [negated, node] = heap_.back();
    heap_.pop_back();
    if (-negated > labels_[node].distance) continue;
    if (node != origin && tours_.isVisited(node)) {
      for (int stop = node; stop != origin; stop = labels_[stop].parent) way_.push_back(stop);
      break;
    }
    // An end that has been reached by then still counts.
    if (--left < 0) continue;
    reach(target, node, direction);
    for (const int other : nearestTo(node, direction)) reach(other, node, direction);
  }
  ++search_;
  return way_;
}

}  // namespace toplab::annealing
