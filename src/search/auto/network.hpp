#pragma once

#include <algorithm>
#include <vector>

#include "model/instance.hpp"
#include "model/solution.hpp"

namespace toplab::annealing {

/// Beyond this many nodes, no table of costs is made for an instance that has coordinates.
inline constexpr int kMostTabulatedNodes = 1100;

inline bool isOnTheEarth(Metric metric) {
  return metric == Metric::GreatCircle || metric == Metric::TsplibGeographic;
}

/// The instance as the search sees it. Nodes are the customers, then a head (the start)
/// for each route, then a tail (the end) for each. Lengths are shares of the budget.
class Network {
 public:
  /// `points` are those to choose from. Some must have a score.
  Network(const Instance& instance, std::vector<int> points);

  const Instance& instance() const { return instance_; }
  int customers() const { return customers_; }
  int routes() const { return routes_; }
  int nodes() const { return nodes_; }
  int head(int route) const { return customers_ + route; }
  int tail(int route) const { return customers_ + routes_ + route; }
  bool isCustomer(int node) const { return node < customers_; }
  int pointOf(int node) const { return points_[node]; }
  /// Scaled so that the mean over the customers is 1.
  double score(int node) const { return scores_[node]; }
  /// The longest that a route may be.
  double limit() const { return limit_; }
  double perBudget() const { return perBudget_; }

  /// Whether the start and the end are so close that a route can as well be driven backwards.
  bool isReversible() const { return emptyLength_ < 0.1; }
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
        table[from * size + to] = table[to * size + from] = static_cast<Number>(cost(from, to));
      }
    }
    return table;
  }

  /// One route of nodes for each of routes(). Points that are no customers are left out.
  Routes toNodes(const Routes& routesOfPoints) const;
  Routes toPoints(Routes routesOfNodes) const;

 private:
  double measure(int from, int to) const {
    // An edge this long is as useless as a longer one, which would swamp the sums' precision.
    return std::min(4.0, instance_.cost(points_[from], points_[to]) * perBudget_);
  }

  const Instance& instance_;
  int customers_;
  int routes_;
  int nodes_;
  double perBudget_;
  double limit_;
  double emptyLength_;
  std::vector<int> points_;
  std::vector<double> scores_;
  std::vector<double> table_;  // Only for the metrics that are slow to work out.
};

}  // namespace toplab::annealing
