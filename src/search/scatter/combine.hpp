#pragma once

#include "model/instance.hpp"
#include "model/random.hpp"
#include "model/solution.hpp"

namespace toplab {

/// Pairs the routes of two solutions as the difference measure does. Of each pair it follows one
/// route to a random stop, and the other from its point nearest to that stop. Both solutions have
/// one route a vehicle. The result may repeat points and break any rule: LocalSearch repairs it.
Routes combineSolutions(const Instance& instance, const Routes& x, const Routes& y, Random& random);

}  // namespace toplab
