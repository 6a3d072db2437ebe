#pragma once

#include <utility>

#include "model/instance.hpp"

namespace toplab {

/// The shortest ways between the depots and each point. With rounded or listed distances, a way
/// through other points can be shorter than the direct trip, and a proof must allow for that.
class ShortestWays {
 public:
  explicit ShortestWays(const Instance& instance);

  /// A length beyond the budget may be overstated.
  double fromStart(int point) const { return fromStart_[point]; }
  double toEnd(int point) const { return toEnd_[point]; }
  /// Every point that a valid route could visit, in file order. Under the triangle inequality
  /// these are the reachable ones.
  const std::vector<int>& visitable() const { return visitable_; }

 private:
  std::vector<double> fromStart_;
  std::vector<double> toEnd_;
  std::vector<int> visitable_;
};

/// What can be visited at all, be it only by way of other points.
struct WithinReach {
  int points = 0;
  double score = 0;
};

/// With listed distances this takes quadratic time. So it does with rounded ones, whose slight
/// shortcuts are therefore not sought among more than 3,000 points.
WithinReach withinReach(const Instance& instance);

/// Keeps the last result, for a caller that asks in every frame.
class ReachCache {
 public:
  const WithinReach& of(const InstancePtr& instance) {
    if (std::exchange(instance_, instance) != instance) reach_ = withinReach(*instance);
    return reach_;
  }

 private:
  InstancePtr instance_;
  WithinReach reach_;
};

}  // namespace toplab
