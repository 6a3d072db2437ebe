#pragma once

#include <optional>

#include "search/auto/journal.hpp"
#include "search/auto/neighbours.hpp"
#include "search/large/cycles.hpp"

namespace toplab::annealing {

/// Improves one solution by the parts in which another is better. Each of the cycles between the
/// two can be swapped on its own, as in Nagata's edge assembly crossover.
class Crossing {
 public:
  Crossing(const Network& network, Neighbours& neighbours, Random& random);

  /// Swaps up to `mostSwaps` cycles that gain, where length is worth `price` in score. Returns
  /// nothing unless the gain is worth an anneal. The routes may be a little over the budget.
  std::optional<Routes> operator()(const Routes& receiver, const Routes& donor, double price,
                                   int mostSwaps);

 private:
  double costOf(int a, int b) const;
  double gainOf(const Route& cycle) const;
  bool cut(int a, int b);
  void join(int a, int b);
  int beyond(int node, int from) const { return sides_[node][0] + sides_[node][1] - from; }
  double valueWithSwapOf(const Route& cycle);
  double walkRoutes();
  bool mendLoopsAt(const Route& nodes);
  void mendLoop();

  const Network& network_;
  Neighbours& neighbours_;
  Random& random_;
  double price_ = 0;
  Journalled<Sides> sides_;
  Routes routes_;  // As last walked.
  Route loop_;
  std::vector<std::uint64_t> seenIn_;  // The last walk that passed each node.
  std::uint64_t walks_ = 0;
};

}  // namespace toplab::annealing
