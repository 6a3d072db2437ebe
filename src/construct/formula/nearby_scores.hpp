#pragma once

#include "model/instance.hpp"

namespace toplab {

/// For each point, the score of the other unvisited points that lie within a tenth of the budget.
class NearbyScores {
 public:
  /// The lists of unvisited points are in file order. The instance must outlive this.
  NearbyScores(const Instance& instance, std::vector<int> unvisited);

  /// Takes off the points that have been visited since the last call.
  void keepOnly(const std::vector<int>& unvisited);
  double around(int point) const { return sums_[point]; }

 private:
  void addToOthers(int point, double sign);

  const Instance* instance_;
  std::vector<int> unvisited_;
  std::vector<double> sums_;
  double grain_ = 1;
};

}  // namespace toplab
