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
  /// Lets this many required customers be left out at no price.
  void excuse(int count);
  /// At heat 1, the loss of a typical visit's score is accepted about one time in three.
  void round(double heat);
  /// A round that stays within the budget and gives up no score for length. Its heat is in legs.
  void strictRound(double heat);

  const Tours& tours() const { return tours_; }
  /// Of the best solution within the budget since startFrom(). The score is negative if none was.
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
  double excessPrice_ = 1.5;  // As a multiple of the solution's mean score for length.
  double excessPriceWhenExcused_ = excessPrice_;
};

}  // namespace toplab::annealing
