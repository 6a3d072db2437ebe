#pragma once

#include "model/validator.hpp"
#include "search/control.hpp"
#include "search/exact.hpp"

namespace toplab::testing {

inline SearchControl forIterations(std::uint64_t limit) {
  return {[limit](std::uint64_t done) { return 1.0 * done / limit; }};
}

inline Solution optimumOf(const Instance& instance) {
  return certify(instance, solveExactly(instance).routes, "exact");
}

/// Point 0 is the depot of round trips, and the others score 1 each.
inline InstancePtr listedInstance(int size, double tmax,
                                  double (*distance)(int lower, int higher)) {
  InstanceData data{
      .points = std::vector<Point>(size, {.score = 1}), .tmax = tmax, .metric = Metric::Matrix};
  for (int a = 0; a < size; ++a) {
    for (int b = 0; b < size; ++b) {
      data.matrix.push_back(a == b ? 0 : distance(std::min(a, b), std::max(a, b)));
    }
  }
  return makeInstance(std::move(data));
}

}  // namespace toplab::testing
