#pragma once

#include <optional>

#include "search/auto/cooling.hpp"
#include "search/auto/epoch.hpp"
#include "search/auto/route_pool.hpp"

namespace toplab::annealing {

/// Runs anneals that let routes stay over the budget at first, and draw them in as they cool. Long
/// routes are seldom all within it at once, unless they hardly move.
class LooseAnnealer {
 public:
  struct Plan {
    Cooling cooling;
    double iterations = 0;
    double legsOver = 0;      ///< By how many mean legs a route may be over the budget at first.
    std::vector<int> focus;   ///< The likeliest places for damage.
    bool isConfined = false;  ///< Until near the end, the only places.
  };

  LooseAnnealer(SearchState& state, RoutePool& pool);

  /// The best that was within the budget, if any was. The epoch's end makes it cool faster.
  std::optional<Member> operator()(const Routes& start, const Plan& plan, const Epoch& epoch);
  /// What a little more budget would have earned lately, in score.
  double marginalPrice() const { return marginalPrice_; }

 private:
  void round(double heat, double legsOver);
  void noteMarginalPrice();

  SearchState& state_;
  const Network& network_;
  Annealer& annealer_;
  RoutePool& pool_;
  double lengthPrice_ = 0.4;  // As a multiple of the solution's mean score for length.
  double marginalPrice_ = 0;
};

}  // namespace toplab::annealing
