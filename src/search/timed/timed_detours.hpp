#pragma once

#include "search/auto/cost_rows.hpp"
#include "search/timed/run.hpp"

namespace toplab::annealing {

/// Detours for an instance with time windows, where the excess of a route is its lateness. An
/// insertion moves the times of its whole route, so the stops between the window's edges are summed
/// up as runs, and the work of an insertion does not grow with the route.
class TimedDetours {
 public:
  /// Lateness is worked out in double precision, so next to none is overlooked.
  static constexpr double kUnseenExcess = 1e-13;

  TimedDetours(const Network& network, const Estimates& estimates, const Tours& tours);

  /// Returns the lateness that the damage has added, which the tours do not know yet.
  double reset(const Window& window);
  int candidate(int index) const { return rows_.candidate(index); }

  /// Each candidate's cheapest place, tagged with its edge, if that leaves its route no later than
  /// its allowance. The price is the detour, and a share of the waiting and of the added lateness.
  void cheapestFitting(const Row& allowances, Row& prices);
  Split insert(int index, int edge);

 private:
  static constexpr int kMostEdges = Window::kMostEdges + kBatch;

  struct Edge {
    int fromRow, toRow;
    int stretch;
    double cost;
    Run onward;        // Up to the next edge of the window, or to the tail.
    double leave = 0;  // When the vehicle sets out on it.
  };

  /// The edges of one route that lie in the window, in their order.
  struct Stretch {
    Row cheapest;
    bool isPriced;
    Run opening;  // From the head to the first edge.
    double lateness;
    int edgeCount;
    std::array<std::uint8_t, kMostEdges> edges;
  };

  /// What an edge offers to any candidate, ready for the inner loop.
  struct Opening {
    Lanes leave, due;     // At its first node and at its second.
    Lanes lateElsewhere;  // The route's lateness, less what the candidate's own will include.
    Lanes saved;
    LaneBits tag;
    const float *ins, *outs;
  };

  void addStretch(int route);
  void schedule(Stretch& stretch);
  void findOpenings(const Stretch& stretch);
  void price(Stretch& stretch, const Row& allowances);

  const Network& network_;
  const Tours& tours_;
  CostRows rows_;
  Row opens_{}, closes_{};  // Of the candidates.

  std::vector<char> leadsAnEdge_;  // For each node; set only during reset().
  std::array<Edge, kMostEdges> edges_{};
  int edgeCount_ = 0;
  std::array<Stretch, Window::kMostEdges> stretches_{};
  int stretchCount_ = 0;
  std::array<Opening, kMostEdges> openings_{};  // Of the stretch that is being priced.
};

}  // namespace toplab::annealing
