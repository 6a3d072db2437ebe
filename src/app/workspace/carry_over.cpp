#include "app/workspace/carry_over.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "app/edit/draft.hpp"
#include "model/validator.hpp"

namespace toplab {
namespace {

// Adding and deleting renumber points but leave their places; other edits leave their numbers.
std::vector<int> numbersAfterEdit(const Instance& from, const Instance& to) {
  std::vector<int> numbers(from.size());
  std::iota(numbers.begin(), numbers.end(), 0);
  if (from.size() != to.size()) {
    std::multimap<std::pair<double, double>, int> unmatched;
    for (int point = 0; point < to.size(); ++point) {
      unmatched.emplace(std::pair(to.point(point).x, to.point(point).y), point);
    }
    for (int& number : numbers) {
      const std::pair place(from.point(number).x, from.point(number).y);
      const auto match = unmatched.lower_bound(place);
      number = match != unmatched.end() && match->first == place ? match->second : -1;
      if (number >= 0) unmatched.erase(match);
    }
  }
  std::ranges::replace_if(numbers, [&](int number) { return to.isDepot(number); }, -1);
  return numbers;
}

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
  double excess = routeLength(instance, route) - instance.tmax();
  for (const Detour& detour : std::span(detours).first(1 + (detours.size() - 1) / 4)) {
    route[detour.position] = -1;
    excess -= detour.length;
    if (excess <= 0) break;
  }
  std::erase(route, -1);
}

}  // namespace

Routes carryOver(Routes routes, const Instance& from, const Instance& to) {
  renumberStops(routes, numbersAfterEdit(from, to));
  routes.resize(to.vehicles());
  for (Route& route : routes) {
    while (!to.fits(routeLength(to, route))) dropPoorestStops(to, route);
  }
  return routes;
}

}  // namespace toplab
