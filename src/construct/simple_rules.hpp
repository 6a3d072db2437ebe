#pragma once

#include "construct/open_route.hpp"

namespace toplab {

/// Whether h1 to h3 consider an unvisited point. By default they ignore the budget, but they pass
/// over what breaks another rule, and never close a route that is still empty.
bool mayPick(const OpenRoute& route, int point);

/// h1: any unvisited point.
Choice chooseAtRandom(OpenRoute& route);
/// h2: a random first point, then the nearest. A wait counts as distance.
Choice chooseNearest(OpenRoute& route);
/// h3: a random first point, then a coin decides between h2's rule and h1's.
Choice chooseByCoin(OpenRoute& route);

}  // namespace toplab
