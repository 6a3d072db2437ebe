#pragma once

#include "model/instance.hpp"
#include "model/solution.hpp"

namespace toplab {

/// "925", with the gap to the best-known score when the instance is a benchmark.
std::string scoreText(const Instance& instance, double score);

/// The score, and a line for each route.
std::string solutionText(const Instance& instance, const Solution& solution);

}  // namespace toplab
