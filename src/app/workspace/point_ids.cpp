#include "app/workspace/point_ids.hpp"

namespace toplab {

std::vector<int> renumbering(const PointIds& from, const PointIds& to) {
  std::vector<int> numbers;
  numbers.reserve(from->size());
  auto next = to->begin();
  for (const PointId id : *from) {
    while (next != to->end() && *next < id) ++next;
    numbers.push_back(next != to->end() && *next == id ? static_cast<int>(next - to->begin()) : -1);
  }
  return numbers;
}

Routes renumbered(Routes routes, std::span<const int> newNumbers, const Instance& to) {
  for (Route& route : routes) {
    for (int& stop : route) {
      stop = stop >= 0 && stop < std::ssize(newNumbers) ? newNumbers[stop] : -1;
    }
    std::erase_if(route, [&](int stop) { return stop < 0 || to.isDepot(stop); });
  }
  return routes;
}

}  // namespace toplab
