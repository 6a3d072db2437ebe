#include "search/auto/window.hpp"

namespace toplab::annealing {

// The loops count instead of branching, because no processor could predict these tests.
void Window::frame(std::span<const std::uint16_t> nodes) {
  std::uint64_t* seenIn = seenIn_.data();
  const std::uint64_t asNode = ++frames_;
  int candidates = 0;
  int visited = 0;
  for (const int node : nodes.first(std::min<size_t>(nodes.size(), kMostNodes))) {
    const int isNew = static_cast<int>(seenIn[node] != asNode);
    const int isVisited = static_cast<int>(tours_.isVisited(node));
    seenIn[node] = asNode;
    candidates_[candidates] = visited_[visited] = node;
    candidates += isNew & (1 - isVisited);
    visited += isNew & isVisited;
  }
  candidateCount_ = std::min(candidates, kBatch);

  const std::uint64_t asEdge = ++frames_;
  int edges = 0;
  for (int number = 0; number < visited && edges + 2 <= kMostEdges; ++number) {
    // A head is its own previous node, and a tail its own next.
    const int node = visited_[number];
    for (const int from : {tours_.previous(node), tours_.previous(tours_.next(node))}) {
      edges_[edges] = from;
      edges += static_cast<int>(seenIn[from] != asEdge);
      seenIn[from] = asEdge;
    }
  }
  edgeCount_ = edges;
}

}  // namespace toplab::annealing
