#pragma once

#include "search/auto/cost_rows.hpp"

namespace toplab::annealing {

/// The detour of every candidate at every edge of a window, kept up to date through insertions.
/// This is the search's inner loop, and it works on all the candidates at once.
class Detours {
 public:
  /// An excess below this may be no more than rounding.
  static constexpr double kUnseenExcess = kRoundingRoom;

  Detours(const Network& network, const Estimates& estimates, const Tours& tours);

  /// Returns the excess that the tours do not know of, which is none.
  double reset(const Window& window);
  int candidate(int index) const { return rows_.candidate(index); }

  /// Each candidate's cheapest detour, tagged with its edge, among those that exceed their route's
  /// slack by no more than its allowance. kNoFit when there is none.
  void cheapestFitting(const Row& allowances, Row& detours) const;
  Split insert(int index, int edge);

 private:
  static constexpr int kMostEdges = Window::kMostEdges + kBatch;
  static_assert(kMostEdges <= kTagMask);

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

  int stretchOf(int route);
  void priceEdge(int number);
  void addEdge(const Edge& edge);
  void findCheapest(Stretch& stretch);

  const Network& network_;
  const Tours& tours_;
  CostRows rows_;

  std::array<Row, kMostEdges> detours_{};
  std::array<Edge, kMostEdges> edges_{};
  int edgeCount_ = 0;

  std::array<Stretch, Window::kMostEdges> stretches_{};
  std::vector<std::uint16_t> stretchOf_;  // Holds only where stretches_ agrees.
  int stretchCount_ = 0;
};

}  // namespace toplab::annealing
