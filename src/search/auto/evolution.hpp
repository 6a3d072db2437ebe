#pragma once

#include "search/auto/cooling.hpp"
#include "search/auto/elite.hpp"
#include "search/auto/epoch.hpp"
#include "search/auto/route_pool.hpp"

namespace toplab::annealing {

/// Spends the allowance on many short anneals: first from nothing, then from crosses of the best
/// results. The larger the allowance, the more anneals there are and the longer each is.
class Evolution {
 public:
  explicit Evolution(SearchState& state);

  /// Ends when the search is over.
  void run();

 private:
  double annealsInEpoch() const;

  void runEpoch(bool continues);
  void startFounder();
  int requiredToExcuse();
  void startChild(const Elite& elite);
  void anneal(Cooling cooling, double length);
  void keepResult(Elite& elite);

  SearchState& state_;
  const Network& network_;
  const Tuning& tuning_;
  Random& random_;
  Annealer& annealer_;
  RoutePool pool_;
  Epoch epoch_;
};

}  // namespace toplab::annealing
