#include "construct/pool.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "construct/open_route.hpp"
#include "model/validator.hpp"

namespace toplab {
namespace {

Outcome outcomeOf(const OpenRoute& route, const Choice& choice) {
  if (route.unvisited.empty()) return Outcome::ClosedAsAllVisited;
  if (choice.point < 0) return Outcome::ClosedAsNothingFits;
  return route.fits(choice.point) ? Outcome::Appended : Outcome::ClosedByMisfit;
}

void recordStep(Trace& trace, OpenRoute& route, int place, const Choice& choice, Outcome outcome) {
  Step step{.route = place,
            .from = route.last(),
            .lengthSoFar = route.length,
            .lengthWithPick = choice.point < 0 ? 0 : route.lengthWith(choice.point),
            .choice = choice,
            .outcome = outcome};
  if (trace.wantsDetail(static_cast<int>(trace.steps.size()))) {
    step.inReach = route.pointsThatFit();
    step.candidates = route.candidates;
    step.restricted = route.restricted;
  }
  trace.steps.push_back(std::move(step));
}

// Every reachable point fits an empty route, so each route takes at least one and the loop ends.
Routes buildPool(OpenRoute& route, Trace* trace) {
  Routes pool;
  const auto chooseNext = infoOf(route.method.heuristic).choose;
  while (!route.unvisited.empty() || !route.points.empty()) {
    const Choice choice = chooseNext(route);
    const Outcome outcome = outcomeOf(route, choice);
    if (trace) recordStep(*trace, route, static_cast<int>(pool.size()), choice, outcome);
    if (outcome == Outcome::Appended) {
      route.append(choice.point);
    } else {
      pool.push_back(route.points);
      route.points.clear();
      route.length = 0;
    }
  }
  return pool;
}

std::vector<int> routesToKeep(const Instance& instance, const Routes& pool, Keeping keeping) {
  std::vector<int> places(pool.size());
  std::iota(places.begin(), places.end(), 0);
  const int kept = std::min(static_cast<int>(pool.size()), instance.vehicles());
  if (keeping == Keeping::Best) {
    std::vector<double> scores(pool.size());
    for (const int place : places) scores[place] = routeScore(instance, pool[place]);
    std::partial_sort(places.begin(), places.begin() + kept, places.end(), [&](int a, int b) {
      return scores[a] != scores[b] ? scores[a] > scores[b] : a < b;
    });
  }
  places.resize(kept);
  return places;
}

}  // namespace

Routes constructFromPool(const Instance& instance, const Method& method, Random& random,
                         Trace* trace) {
  OpenRoute route{instance, method, random};
  Routes pool = buildPool(route, trace);
  std::vector<int> kept = routesToKeep(instance, pool, method.keeping);
  Routes routes;
  for (const int place : kept) routes.push_back(pool[place]);
  if (trace) {
    trace->pool = std::move(pool);
    trace->kept = std::move(kept);
  }
  return routes;
}

}  // namespace toplab
