#pragma once

#include "search/auto/estimates.hpp"
#include "search/auto/window.hpp"

namespace toplab::annealing {

/// The detour of every candidate at every edge of a window, kept up to date through insertions.
/// This is the search's inner loop, and it works on all the candidates at once.
class Detours {
 public:
  static constexpr float kNoFit = 1e18f;

  struct Split {
    int after;  ///< The node that the candidate now follows.
    double detour;
    double slackBefore;  ///< Of its route.
  };

  Detours(const Network& network, const Estimates& estimates, const Tours& tours);

  void reset(const Window& window);
  int candidate(int index) const { return batch_.nodes[index]; }

  /// Each candidate's cheapest detour, tagged with its edge, among those that exceed their route's
  /// slack by no more than its allowance. kNoFit when there is none.
  void cheapestFitting(const Row& allowances, Row& detours) const;
  Split insert(int index, int edge);

 private:
  static constexpr int kMostEdges = Window::kMostEdges + kBatch;
  static constexpr int kMostRows = 2 * Window::kMostEdges + kBatch;
  static_assert(kMostEdges <= kTagMask && kMostRows <= UINT8_MAX);

  struct Edge {
    int fromRow, toRow;
    int stretch;
    float cost;
  };

  /// The edges of one route that lie in the window.
  struct Stretch {
    Row cheapest;
    double slack;
    int route;
    int edgeCount;
    std::array<std::uint16_t, kMostEdges> edges;
  };

  int rowOf(int node);
  int stretchOf(int route);
  void priceEdge(int number);
  void addEdge(const Edge& edge);
  void findCheapest(Stretch& stretch);

  const Network& network_;
  const Estimates& estimates_;
  const Tours& tours_;
  Batch batch_;

  std::array<Row, kMostRows> costs_{};  // From a node to each candidate.
  std::array<int, kMostRows> rowNodes_{};
  std::vector<std::uint16_t> rowOf_;  // Holds only where rowNodes_ agrees, so needs no clearing.
  int rowCount_ = 0;

  std::array<Row, kMostEdges> detours_{};
  std::array<Edge, kMostEdges> edges_{};
  int edgeCount_ = 0;

  std::array<Stretch, Window::kMostEdges> stretches_{};
  std::vector<std::uint16_t> stretchOf_;  // Like rowOf_.
  int stretchCount_ = 0;
};

}  // namespace toplab::annealing
