#pragma once

#include "model/instance.hpp"
#include "model/solution.hpp"

namespace toplab {

/// A row for each stop, with the part of the budget used on arrival, and any wait and window.
std::string writeRoutesCsv(const Instance& instance, const Solution& solution);

/// Why GeoJSON and GPX cannot hold the instance, or "" when they can.
std::string whyNotGeographic(const Instance& instance);

/// Both hold the whole instance and any routes, and throw InputError with that reason.
std::string writeGeoJson(const Instance& instance, const Solution& solution);
std::string writeGpx(const Instance& instance, const Solution& solution);

}  // namespace toplab
