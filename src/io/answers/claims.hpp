#pragma once

#include "model/solution.hpp"

/// A file may state its own score and length. Each of these adds a violation when that is untrue.
namespace toplab {

void checkClaimedScore(Solution& solution, double claimed);
void checkClaimedLength(Solution& solution, double claimed);

}  // namespace toplab
