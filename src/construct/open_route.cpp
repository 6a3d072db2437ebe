#include "construct/open_route.hpp"

#include "construct/planned_routes.hpp"

namespace toplab {

OpenRoute::OpenRoute(const Instance& problem, const Method& chosenMethod, Random& draws)
    : GrowingRoute(problem),
      method(chosenMethod),
      random(draws),
      plan(plannedRoutes(problem)),
      unvisited(problem.reachable()) {
  if (plan.empty()) return;
  const std::vector<bool> isPlanned = visitedPoints(instance, measureRoutes(instance, plan));
  std::erase_if(unvisited, [&](int point) { return isPlanned[point]; });
  reopen(0);
}

const std::vector<int>& OpenRoute::pointsThatFit() {
  fitting.clear();
  tryEach(unvisited, [&](int point, double /*step*/, bool doesFit) {
    if (doesFit) fitting.push_back(point);
  });
  return fitting;
}

void OpenRoute::reopen(int place, const Route& stops) {
  restart(place < std::ssize(plan) ? plan[place] : Route());
  for (const int point : stops) append(point);
}

}  // namespace toplab
