#pragma once

#include "search/auto/estimates.hpp"
#include "search/auto/window.hpp"

namespace toplab::annealing {

/// The costs between a window's candidates and the nodes at the ends of its edges, a row a node.
class CostRows {
 public:
  CostRows(const Network& network, const Estimates& estimates)
      : estimates_(estimates), rowOf_(network.nodes()), back_(network.isDirected() ? kMost : 0) {}

  void reset(const Window& window) {
    count_ = 0;
    window.copyCandidates(batch_);
    estimates_.locate(batch_);
  }

  /// Adds a row for a node that has none. Its costs come with measureAll().
  int rowOf(int node) {
    // Without branches, which would go either way at random.
    const int known = rowOf_[node];
    const bool isKnown = (known < count_) & (nodes_[known] == node);
    const int row = isKnown ? known : count_;
    count_ += static_cast<int>(!isKnown);
    nodes_[row] = node;
    return rowOf_[node] = row;
  }

  void measureAll() {
    for (int row = 0; row < count_; ++row) measure(row);
  }

  /// Adds and measures a row for a candidate that has become a stop.
  int addCandidate(int index) {
    nodes_[count_] = candidate(index);
    measure(count_);
    return count_++;
  }

  int candidate(int index) const { return batch_.nodes[index]; }
  int node(int row) const { return nodes_[row]; }
  /// From the row's node to each candidate.
  const Row& from(int row) const { return costs_[row]; }
  /// From each candidate to the row's node.
  const Row& to(int row) const { return costs_[back_ + row]; }

 private:
  static constexpr int kMost = 2 * Window::kMostEdges + kBatch;

  void measure(int row) {
    estimates_.measure(nodes_[row], batch_, costs_[row]);
    if (back_ != 0) estimates_.measureTo(nodes_[row], batch_, costs_[back_ + row]);
  }

  const Estimates& estimates_;
  Batch batch_;
  std::array<Row, 2 * kMost> costs_{};
  std::array<int, kMost> nodes_{};
  std::vector<std::uint16_t> rowOf_;  // Holds only where nodes_ agrees, so needs no clearing.
  int count_ = 0;
  int back_;  // Where the rows for the other direction begin.
};

/// What inserting a candidate does to its route.
struct Split {
  int after;  ///< The node that the candidate now follows.
  double detour;
  double addedExcess;
};

/// Stands for the detour of a candidate that fits nowhere.
inline constexpr float kNoFit = 1e18f;
/// Keeps a zero detour from becoming a subnormal number by its tag; some processors are slow on
/// those.
inline constexpr float kLeastDetour = 1e-25f;
/// Keeps a point that lies exactly on the budget from being lost to single precision.
inline constexpr double kRoundingRoom = 5e-7;

using RowInRegisters = std::array<Lanes, kBatch / kLanes>;

}  // namespace toplab::annealing
