#include "construct/pool.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "construct/open_route.hpp"
#include "model/validator.hpp"

namespace toplab {
namespace {

// Room for every point's route would be a large block, which costs more than a small run does.
constexpr size_t kUsualPoolRoutes = 32;

Outcome outcomeOf(const OpenRoute& route, const Choice& choice) {
  if (choice.rule == Rule::Planned) return Outcome::Appended;
  if (route.unvisited.empty()) return Outcome::ClosedAsAllVisited;
  if (choice.point < 0) return Outcome::ClosedAsNothingFits;
  return route.fits(choice.point) ? Outcome::Appended : Outcome::ClosedByMisfit;
}

void recordStep(Trace& trace, OpenRoute& route, int place, const Choice& choice) {
  Step step{.route = place,
            .from = route.last(),
            .lengthSoFar = route.length,
            .lengthWithPick = choice.point < 0 ? 0 : route.lengthWith(choice.point),
            .choice = choice,
            .outcome = outcomeOf(route, choice)};
  if (trace.wantsDetail(static_cast<int>(trace.steps.size()))) {
    step.inReach = route.pointsThatFit();
    step.candidates = route.candidates;
    step.restricted = route.restricted;
  }
  trace.steps.push_back(std::move(step));
}

// False when the route closes instead.
bool goOn(OpenRoute& route, const Choice& choice) {
  if (choice.rule == Rule::Planned) {
    route.append(choice.point);
    return true;
  }
  if (choice.point < 0 || !route.appendIfItFits(choice.point)) return false;
  route.unvisited.erase(std::ranges::lower_bound(route.unvisited, choice.point));
  if (route.nearby) route.nearby->remove(choice.point);
  return true;
}

// Without rules every reachable point fits an empty route. Under rules some fit only behind others,
// so the pool also ends when a new route takes nothing.
Routes buildPool(OpenRoute& route, Trace* trace) {
  Routes pool;
  pool.reserve(kUsualPoolRoutes);
  const bool hasRules = route.instance.hasRules();
  const auto chooseNext = infoOf(route.method.heuristic).choose;
  while (!route.unvisited.empty() || !route.points.empty() || route.nextPlanned() >= 0) {
    Choice choice = chooseNext(route);
    if (hasRules && outcomeOf(route, choice) != Outcome::Appended) {
      if (route.nextPlanned() >= 0) {
        choice = {.point = route.nextPlanned(), .rule = Rule::Planned};
      } else if (route.points.empty()) {
        break;
      }
    }
    if (trace) recordStep(*trace, route, static_cast<int>(pool.size()), choice);
    if (goOn(route, choice)) continue;
    pool.push_back(route.points);
    route.reopen(static_cast<int>(pool.size()));
  }
  return pool;
}

// Required points go before any score.
std::pair<int, double> worthOf(const Instance& instance, const Route& route) {
  const auto isRequired = [&](int point) { return instance.point(point).required; };
  return {instance.hasRules() ? std::ranges::count_if(route, isRequired) : 0,
          routeScore(instance, route)};
}

std::vector<int> routesToKeep(const Instance& instance, const Routes& pool, Keeping keeping) {
  std::vector<int> places(pool.size());
  std::iota(places.begin(), places.end(), 0);
  const int kept = std::min(static_cast<int>(pool.size()), instance.vehicles());
  if (keeping == Keeping::Best) {
    std::vector<std::pair<int, double>> worths(pool.size());
    for (const int place : places) worths[place] = worthOf(instance, pool[place]);
    std::partial_sort(places.begin(), places.begin() + kept, places.end(), [&](int a, int b) {
      return worths[a] != worths[b] ? worths[a] > worths[b] : a < b;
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
  routes.reserve(instance.vehicles());
  for (const int place : kept) routes.push_back(trace ? pool[place] : std::move(pool[place]));
  if (trace) {
    trace->pool = std::move(pool);
    trace->kept = std::move(kept);
  }
  return routes;
}

}  // namespace toplab
