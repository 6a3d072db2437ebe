#pragma once

#include <span>

#include "search/auto/estimates.hpp"
#include "search/auto/tours.hpp"

namespace toplab::annealing {

/// The part of a solution that one step rebuilds: points that it may insert, and edges that may
/// take them. Its size is bounded, so a step costs the same on an instance of any size.
class Window {
 public:
  static constexpr int kMostEdges = 22;

  Window(const Network& network, const Tours& tours) : tours_(tours), seenIn_(network.nodes()) {}

  /// Takes the unvisited among `nodes` as candidates, and the edges on either side of the others,
  /// in that order of preference while there is room.
  void frame(std::span<const std::uint16_t> nodes);

  std::span<const int> candidates() const { return std::span(candidates_).first(candidateCount_); }
  /// Spare places get other nodes, since a copy of fixed size is the quickest.
  void copyCandidates(Batch& batch) const {
    std::memcpy(batch.nodes.data(), candidates_.data(), sizeof batch.nodes);
  }
  /// Each edge by the node that it leaves.
  std::span<const int> edges() const { return std::span(edges_).first(edgeCount_); }

 private:
  static constexpr int kMostNodes = 256;

  const Tours& tours_;
  std::vector<std::uint64_t> seenIn_;
  std::uint64_t frames_ = 0;
  std::array<int, kMostNodes> candidates_{};
  std::array<int, kMostNodes> visited_{};
  std::array<int, kMostEdges> edges_{};
  int candidateCount_ = 0;
  int edgeCount_ = 0;
};

}  // namespace toplab::annealing
