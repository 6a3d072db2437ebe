#pragma once

#include "construct/open_route.hpp"

namespace toplab {

/// h4: uniform among the p candidates of highest greedy value.
Choice chooseAmongBestFew(OpenRoute& route);
/// h5: uniform among the candidates whose greedy value reaches a threshold.
Choice chooseAboveThreshold(OpenRoute& route);

}  // namespace toplab
