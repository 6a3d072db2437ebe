#pragma once

#include "construct/open_route.hpp"

namespace toplab {

/// Lists the unvisited points that fit, with their greedy values: the paper's, or the rule's.
void valueCandidates(OpenRoute& route);
/// h4: uniform among the p candidates of highest greedy value.
Choice chooseAmongBestFew(OpenRoute& route);
/// h5: uniform among the candidates whose greedy value reaches a threshold.
Choice chooseAboveThreshold(OpenRoute& route);

}  // namespace toplab
