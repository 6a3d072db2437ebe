#pragma once

#include "model/instance.hpp"
#include "model/random.hpp"
#include "model/solution.hpp"

namespace toplab {

/// Where one route of a child came from.
struct Crossover {
  int routeOfY = 0;  ///< That of x has the child's own number.
  bool startsWithX = true;
  int headStops = 0;  ///< The stops after these are the other parent's.
};

/// Pairs the routes of two solutions as the difference measure does. Of each pair it follows one
/// route to a random stop, and the other from its point nearest to that stop. Both solutions have
/// one route a vehicle. The result may repeat points and break any rule: LocalSearch repairs it.
Routes combineSolutions(const Instance& instance, const Routes& x, const Routes& y, Random& random,
                        std::vector<Crossover>* crossovers = nullptr);

}  // namespace toplab
