#pragma once

#include "model/instance.hpp"

namespace toplab {

/// Every point that a valid route could visit, in file order. Under the triangle inequality these
/// are the reachable ones. Rounded or listed distances can add points for which only a way through
/// other points is short enough, and a proof of optimality must allow for them.
std::vector<int> possiblyVisitable(const Instance& instance);

}  // namespace toplab
