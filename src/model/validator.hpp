#pragma once

#include "model/instance.hpp"
#include "model/solution.hpp"

namespace toplab {

/// Travel from the start through the route to the end, plus its waits and visits. 0 for an unused
/// vehicle. A missing leg adds nothing, so a length that fits does not make a route valid.
double routeLength(const Instance& instance, const Route& route);

/// The sum of its points' scores.
double routeScore(const Instance& instance, const Route& route);

/// The route with both depots, or with the start alone where routes end anywhere. Nothing for an
/// unused vehicle.
std::vector<int> stopsOf(const Instance& instance, const Route& route);

/// Recomputes score and lengths, and names every violation. Entries that are no customer of the
/// instance are reported and dropped, so the result is always safe to draw.
Solution evaluate(const Instance& instance, Routes routes, std::string method);

/// The same for routes that list their depots, as files do. Where routes end anywhere, a return to
/// the start may be listed, and takes no time.
Solution evaluateStops(const Instance& instance, std::vector<std::vector<int>> stops,
                       std::string method);

/// For a solver's output, where a violation is a bug: throws std::logic_error on one. Only missed
/// required points pass, since no routes may serve them all; the result is then not valid().
Solution certify(const Instance& instance, Routes routes, std::string method);

}  // namespace toplab
