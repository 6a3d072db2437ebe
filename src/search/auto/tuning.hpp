#pragma once

#include <algorithm>

namespace toplab::annealing {

/// The constants whose best values depend on the time windows. With tight ones, a short route is
/// worth less, and fewer, longer and cooler anneals do better.
class Tuning {
  static constexpr double kFullyTight = 0.4;

  double between(double open, double tight) const { return open + tightness_ * (tight - open); }

  double tightness_;  // First, for the others follow from it.

 public:
  /// `closedShare` is the share of the budget for which the mean customer is closed.
  explicit Tuning(double closedShare = 0) : tightness_(std::min(1.0, closedShare / kFullyTight)) {}

  // Prices, as multiples of the solution's mean score for length.
  double leastExcessPrice = between(0.1, 0.055);
  double lengthPriceShare = between(0.36, 0.15);  ///< Of the price of excess.
  double mostLengthPrice = between(0.48, 0.14);
  /// A step may rebuild this share of the excess that it found.
  double overrunShare = between(0.33, 0.18);

  /// In an epoch of 400 iterations for each unit of a size of 80.
  double anneals = between(44, 24);
  /// This first part of an epoch anneals from nothing.
  double foundingShare = between(0.32, 0.17);
  double founderHeat = between(1, 0.56);
  double founderEndHeat = between(0.14, 0.12);
  double childHeat = between(0.42, 0.19);
  double childEndHeat = between(0.072, 0.045);

  /// The most strings taken out near a centre, and the most customers in one that goes alone.
  double mostStrings = between(2.9, 2.3);
  double loneString = between(8.2, 6.5);
  /// The most that is added to every detour, in mean legs, and the most noise on its ratio.
  double mostBias = between(2.7, 3.7);
  double mostNoise = between(2.6, 1.95);
};

}  // namespace toplab::annealing
