#pragma once

#include "search/auto/member.hpp"
#include "search/auto/recreate.hpp"
#include "search/auto/ruin.hpp"

namespace toplab::annealing {

/// Ruin and recreate under simulated annealing, with a price on running over the budget.
class Annealer {
 public:
  static constexpr int kStepsInRound = 32;

  Annealer(const Network& network, Random& random);

  /// The routes may be over the budget. Most steps will work near the customers in `focus`.
  void startFrom(const Routes& routes, std::vector<int> focus = {});
  /// Keeps all damage to the focus, or frees it again. The focus follows routes into new places.
  void confineToFocus(bool isConfined) { ruin_.confine(isConfined); }
  /// Lets this many required customers be left out at no price.
  void excuse(int count);
  /// At heat 1, the loss of a typical visit's score is accepted about one time in three.
  void round(double heat);
  /// The same at this price of length. The price of excess adapts as if this much were none.
  void pricedRound(double heat, double lengthPrice, double toleratedExcess);
  /// A round that stays within the budget and gives up no score for length. Its heat is in legs.
  void strictRound(double heat);

  /// As a multiple of the solution's mean score for length, like the price of length.
  double excessPrice() const { return excessPrice_; }
  void limitExcessPrice(double most) { excessPrice_ = std::min(excessPrice_, most); }

  Neighbours& neighbours() { return neighbours_; }
  const Tours& tours() const { return tours_; }
  /// Whether a solution has been within the budget since startFrom().
  bool hasBest() const { return best_.score >= 0; }
  /// Of the best of those.
  const Quality& bestQuality() const { return best_; }
  Member best() const { return {tours_.saved(), best_}; }

 private:
  void step(const Prices& prices, double temperature);

  bool isAtBest() const;
  Quality quality() const;
  void keepAsBest();

  const Network& network_;
  const Tuning& tuning_;
  Random& random_;
  Estimates estimates_;
  Neighbours neighbours_;
  Tours tours_;
  Ruin ruin_;
  Recreate recreate_;
  std::vector<double> exponentials_;
  Quality best_ = Quality::none();
  int excused_ = 0;
  double excessPrice_ = 1.5;
  double excessPriceWhenExcused_ = excessPrice_;
};

}  // namespace toplab::annealing
