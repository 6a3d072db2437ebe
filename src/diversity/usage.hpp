#pragma once

#include "diversity/measure.hpp"

namespace toplab {

struct EdgeUse {
  int from = 0;
  int to = 0;
  double share = 0;
};

/// How much of a population uses each point and each edge, as shares from 0 to 1.
struct Usage {
  std::vector<double> points;
  std::vector<EdgeUse> edges;  ///< The least used first.
};

Usage usageOf(const Instance& instance, std::span<const Routes> population);

}  // namespace toplab
