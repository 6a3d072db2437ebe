#pragma once

#include <algorithm>
#include <vector>

#include "model/instance.hpp"
#include "model/solution.hpp"
#include "search/auto/tuning.hpp"

namespace toplab::annealing {

/// Beyond this many nodes, no table of costs is made for an instance that has coordinates.
inline constexpr int kMostTabulatedNodes = 1100;

inline bool isOnTheEarth(Metric metric) {
  return metric == Metric::GreatCircle || metric == Metric::TsplibGeographic;
}

/// When a node may be passed. Costs hold half of the visit at either end, so a node's time is the
/// middle of its visit.
struct Hours {
  double open = 0;
  double close = 0;
};

/// What a search collects.
enum class Aim {
  Score,     ///< With the required points before all else.
  Required,  ///< Each required point scores 1, and no other point scores.
};

/// The instance as the search sees it. Nodes are the customers, then a head (the start)
/// for each route, then a tail (the end) for each. Lengths are shares of the budget.
class Network {
 public:
  /// The fewest customers of a large network.
  static constexpr int kLeastLarge = 700;

  /// Under windows, and where legs are missing, the parts of two solutions seldom fit together.
  static bool mayBeLarge(const Instance& instance, size_t customers) {
    return customers >= kLeastLarge && !instance.hasWindows() && !instance.rules().missingLegs;
  }

  /// `points` are those to choose from. There must be some.
  Network(const Instance& instance, std::vector<int> points, Aim aim = Aim::Score);

  const Instance& instance() const { return instance_; }
  const Tuning& tuning() const { return tuning_; }
  Aim aim() const { return aim_; }
  int customers() const { return customers_; }
  int routes() const { return routes_; }
  int nodes() const { return nodes_; }
  int head(int route) const { return customers_ + route; }
  int tail(int route) const { return customers_ + routes_ + route; }
  bool isCustomer(int node) const { return node < customers_; }
  bool isTail(int node) const { return node >= tail(0); }
  int pointOf(int node) const { return points_[node]; }
  /// Scaled so that the mean over the customers is 1.
  double score(int node) const { return scores_[node]; }
  /// The customers that must be visited.
  const std::vector<int>& required() const { return required_; }
  bool isRequired(int node) const { return isRequired_[node] != 0; }
  /// What it costs to leave one of them out: more than all scores together.
  double missingPrice() const { return aim_ == Aim::Score ? 2.0 * customers_ : 0; }
  /// The score, with that price for a required customer.
  double worth(int node) const { return score(node) + (isRequired(node) ? missingPrice() : 0); }
  /// Whether listed legs are missing, or so long that some points are in reach only by way of
  /// others.
  bool hasGaps() const { return hasGaps_; }
  bool hasWindows() const { return !hours_.empty(); }
  /// Whether it is searched a part at a time.
  bool isLarge() const {
    return mayBeLarge(instance_, customers_) && aim_ == Aim::Score && !hasGaps_;
  }
  /// Only if there are windows. A tail closes at the limit.
  const Hours& hours(int node) const { return hours_[node]; }
  /// Whether a cost can depend on the direction.
  bool isDirected() const { return isDirected_; }
  /// The longest that a route may be.
  double limit() const { return limit_; }
  /// What being this far over the budget counts as.
  double excessOf(double overrun) const { return overrun * (1 + stiffness_ * overrun); }
  /// How fast that grows with the length. It is 0 within the budget.
  double excessSlopeAt(double overrun) const {
    return overrun > 0 ? 1 + 2 * stiffness_ * overrun : 0;
  }
  double perBudget() const { return perBudget_; }

  /// Whether a route may be about as good when it is driven backwards.
  bool isReversible() const { return isReversible_; }
  /// Whether the two ends of a route are the same in every way.
  bool isRoundTrip() const { return isRoundTrip_; }
  /// What a route without customers counts as. It is always within the budget.
  double emptyLength() const { return emptyLength_; }

  double cost(int from, int to) const {
    return table_.empty() ? measure(from, to) : table_[from * nodes_ + to];
  }

  /// Every cost, row by row.
  template <class Number>
  std::vector<Number> tabulate() const {
    const size_t size = nodes_;
    std::vector<Number> table(size * size);
    for (int from = 0; from < nodes_; ++from) {
      for (int to = 0; to <= from; ++to) {
        const auto there = table[from * size + to] = static_cast<Number>(cost(from, to));
        table[to * size + from] = isDirected_ ? static_cast<Number>(cost(to, from)) : there;
      }
    }
    return table;
  }

  /// One route of nodes for each of routes(). Points that are no customers are left out.
  Routes toNodes(const Routes& routesOfPoints) const;
  Routes toPoints(Routes routesOfNodes) const;

 private:
  void readScores();
  void readHours();
  bool findGaps() const;
  double measure(int from, int to) const {
    // An edge this long is as useless as a longer one, which would swamp the sums' precision.
    return std::min(4.0, instance_.cost(points_[from], points_[to]) * perBudget_);
  }

  const Instance& instance_;
  Aim aim_;
  int customers_;
  int routes_;
  int nodes_;
  double perBudget_;
  double limit_;
  double emptyLength_;
  double stiffness_ = 0;
  bool isDirected_;
  bool hasGaps_ = false;
  bool isReversible_;
  bool isRoundTrip_;
  std::vector<int> points_;
  std::vector<double> scores_;
  std::vector<int> required_;
  std::vector<char> isRequired_;
  std::vector<Hours> hours_;
  Tuning tuning_;
  std::vector<double> table_;  // Only where costs are slow to work out.
};

}  // namespace toplab::annealing
