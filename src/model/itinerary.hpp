#pragma once

#include "model/instance.hpp"
#include "model/solution.hpp"

namespace toplab {

/// How much of the budget is used on getting to each of a route's stops, which include the depots.
std::vector<double> arrivalsAt(const Instance& instance, const std::vector<int>& stops);

struct ItineraryStop {
  std::string name;     ///< The point's number if it has none.
  std::string arrival;  ///< What the route has used on getting there: "1:05" in hours, else "12.5".
};

/// A route's stops in order, with both depots. Empty if none has a name, as numbers fit on a line.
std::vector<ItineraryStop> itineraryOf(const Instance& instance, const Route& route);

}  // namespace toplab
