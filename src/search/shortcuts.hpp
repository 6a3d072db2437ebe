#pragma once

#include <utility>

#include "model/shortest_ways.hpp"

namespace toplab {

/// What can be visited at all, be it only by way of other points.
struct WithinReach {
  int points = 0;
  double score = 0;
};

/// Takes quadratic time where shortcuts are worth seeking.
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
