#include "search/optimise.hpp"

#include <algorithm>

#include "model/portable_math.hpp"
#include "model/validator.hpp"

namespace toplab {
namespace {

void autoInsertCheapest(const Instance& instance, Routes& routes, int point) {
  Route* bestRoute = nullptr;
  size_t bestPlace = 0;
  double bestDetour = HUGE_VAL;
  for (Route& route : routes) {
    const double length = route.empty() ? instance.cost(instance.start(), instance.end())
                                        : routeLength(instance, route);
    for (size_t place = 0; place <= route.size(); ++place) {
      const int from = place == 0 ? instance.start() : route[place - 1];
      const int to = place == route.size() ? instance.end() : route[place];
      const double detour =
          instance.cost(from, point) + instance.cost(point, to) - instance.cost(from, to);
      if (detour >= bestDetour || !instance.fits(length + detour)) continue;
      std::tie(bestRoute, bestPlace, bestDetour) = std::tuple(&route, place, detour);
    }
  }
  if (bestRoute != nullptr) bestRoute->insert(bestRoute->begin() + bestPlace, point);
}

Routes autoRuinAndRecreate(const Instance& instance, Routes routes, Random& random) {
  Route& ruined = routes[random.below(instance.vehicles())];
  for (int left = random.below(8); left > 0 && !ruined.empty(); --left) {
    ruined.erase(ruined.begin() + random.below(static_cast<int>(ruined.size())));
  }
  std::vector<bool> isVisited(instance.size());
  for (const Route& route : routes) {
    for (const int point : route) isVisited[point] = true;
  }
  std::vector<int> open = instance.reachable();
  std::erase_if(open, [&](int point) { return isVisited[point]; });
  random.shuffle(open);
  open.resize(std::min<size_t>(open.size(), 40));
  for (const int point : open) autoInsertCheapest(instance, routes, point);
  return routes;
}

}  // namespace

SearchResult optimise(const Instance& instance, const Routes& start, Random random,
                      const SearchControl& control) {
  Solution best = certify(instance, start, "auto");
  Solution current = best;
  const double meanScore = instance.reachableScore() / instance.size();
  std::uint64_t iterations = 0;
  for (double spent = 0; spent < 1 && best.score < instance.reachableScore();
       spent = control.spent(++iterations)) {
    Solution next = evaluate(instance, autoRuinAndRecreate(instance, current.routes, random), "");
    const double allowance = -meanScore * (1 - spent) * portable::log(random.unit());
    if (!next.valid() || next.score < current.score - allowance) continue;
    current = std::move(next);
    if (!current.betterThan(best)) continue;
    best = current;
    control.onImprovement(best.routes);
  }
  return {best.routes, iterations, best.score >= instance.reachableScore()};
}

}  // namespace toplab
