#include "model/itinerary.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "model/units.hpp"
#include "model/validator.hpp"

namespace toplab {

std::vector<double> arrivalsAt(const Instance& instance, const std::vector<int>& stops) {
  std::vector<double> arrivals;
  double used = 0;
  for (size_t index = 0; index < stops.size(); ++index) {
    if (index > 0) used += instance.travel(stops[index - 1], stops[index]);
    arrivals.push_back(used);
    if (!instance.isDepot(stops[index])) used += instance.point(stops[index]).duration;
  }
  return arrivals;
}

std::vector<ItineraryStop> itineraryOf(const Instance& instance, const Route& route) {
  const std::vector<int> stops = stopsOf(instance, route);
  const auto isNamed = [&](int stop) { return !instance.point(stop).name.empty(); };
  if (std::ranges::none_of(stops, isNamed)) return {};
  std::vector<ItineraryStop> itinerary;
  const std::vector<double> arrivals = arrivalsAt(instance, stops);
  for (size_t index = 0; index < stops.size(); ++index) {
    const int stop = stops[index];

    itinerary.push_back({isNamed(stop) ? instance.point(stop).name : std::to_string(stop + 1),
                         lengthText(instance.data(), arrivals[index])});
  }
  return itinerary;
}

}  // namespace toplab
