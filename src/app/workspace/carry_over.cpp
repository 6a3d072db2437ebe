#include "app/workspace/carry_over.hpp"

#include <algorithm>

#include "app/workspace/point_ids.hpp"
#include "construct/trim.hpp"
#include "model/validator.hpp"

namespace toplab {
namespace {

// Drops at least one stop, and at most a quarter, since each drop changes its neighbours' detours.
void dropPoorestStops(const Instance& instance, Route& route) {
  struct Detour {
    double lengthPerScore, length;
    size_t position;
  };
  const std::vector<int> stops = stopsOf(instance, route);
  std::vector<Detour> detours;
  for (size_t position = 0; position < route.size(); ++position) {
    const int before = stops[position], stop = route[position], after = stops[position + 2];
    const double length =
        instance.cost(before, stop) + instance.cost(stop, after) - instance.cost(before, after);
    detours.push_back({length / std::max(instance.score(stop), 1e-9), length, position});
  }
  std::ranges::stable_sort(detours, std::greater(), &Detour::lengthPerScore);
  double excess = -Schedule(instance, route).left();
  for (const Detour& detour : std::span(detours).first(1 + (detours.size() - 1) / 4)) {
    route[detour.position] = -1;
    excess -= detour.length;
    if (excess <= 0) break;
  }
  std::erase(route, -1);
}

}  // namespace

Routes carryOver(Routes routes, std::span<const int> newNumbers, const Instance& to) {
  routes = renumbered(std::move(routes), newNumbers, to);
  if (std::ssize(routes) > to.vehicles()) {
    const auto isRequired = [&](int point) { return to.point(point).required; };
    std::ranges::stable_sort(routes, std::greater(), [&](const Route& route) {
      return std::pair(std::ranges::count_if(route, isRequired), routeScore(to, route));
    });
  }
  routes.resize(to.vehicles());
  for (Route& route : routes) {
    if (to.hasRules()) route = trimmedToFit(to, std::move(route));
    while (!Schedule(to, route).fits()) dropPoorestStops(to, route);
  }
  return routes;
}

}  // namespace toplab
