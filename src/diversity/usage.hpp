#pragma once

#include "diversity/measure.hpp"

namespace toplab {

/// How much of a population uses each point and each edge, as shares from 0 to 1.
struct Usage {
  std::vector<double> points;
  std::vector<std::pair<Edge, double>> edges;  ///< The least used first.
};

Usage usageOf(const Instance& instance, std::span<const Routes> population);

}  // namespace toplab
