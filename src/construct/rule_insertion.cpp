#include "construct/rule_insertion.hpp"

#include "construct/planned_routes.hpp"
#include "construct/restricted_list.hpp"
#include "model/growing_route.hpp"

namespace toplab {

RuleInsertion::RuleInsertion(const Instance& instance, const Method& rule, const Routes& start)
    : values(instance, rule),
      instance_(instance),
      rule_(rule),
      routes_(measureRoutes(instance, start)),
      unvisited_(instance.reachable()),
      costToEnd_(GrowingRoute(instance).costToEnd),
      chosenPlaces_(instance.size()) {
  const std::vector<bool> isVisited = visitedPoints(instance, routes_);
  std::erase_if(unvisited_, [&](int point) { return isVisited[point]; });
  for (const MeasuredRoute& route : routes_) {
    std::vector<RoutePlace>& places = cheapest_.emplace_back(instance.size());
    for (const int point : unvisited_) places[point] = cheapestIn(route, point);
  }
}

// Without rules it need not fit, so that an insertion changes few of these.
RoutePlace RuleInsertion::cheapestIn(const MeasuredRoute& route, int point) const {
  if (instance_.hasRules()) return route.cheapestFit(point);
  RoutePlace cheapest;
  for (int after = 0; after <= route.visits(); ++after) tryPlace(route, after, point, cheapest);
  return cheapest;
}

// From the three legs alone, so that playback, which prices afresh, finds the same last bits.
void RuleInsertion::tryPlace(const MeasuredRoute& route, int after, int point,
                             RoutePlace& cheapest) const {
  const int from = route.stop(after), to = route.stop(after + 1);
  const double detour = instance_.cost(from, point) + instance_.cost(point, to) -
                        (route.visits() == 0 ? 0 : instance_.cost(from, to));
  if (std::tie(detour, after) < std::tie(cheapest.detour, cheapest.after))
    cheapest = {after, detour};
}

double RuleInsertion::lengthOf(const MeasuredRoute& route) const {
  return instance_.hasRules() ? route.schedule().length() : route.length();
}

double RuleInsertion::lengthWith(int point) const {
  const Place& place = placeOf(point);
  const MeasuredRoute& route = routes_[place.route];
  return instance_.hasRules() ? route.schedule().inserting(place.after, point).length
                              : route.length() + place.detour;
}

void RuleInsertion::listCandidates() {
  candidates.clear();
  for (const int point : unvisited_) {
    Place best;
    for (int route = 0; route < std::ssize(routes_); ++route) {
      const RoutePlace& place = cheapest_[route][point];
      if (place.detour < best.detour && routes_[route].hasRoomFor(place.detour))
        best = {place, route};
    }
    if (best.route < 0) continue;
    chosenPlaces_[point] = best;
    candidates.push_back({point});
  }
}

void RuleInsertion::valueCandidates() {
  const auto supply = [&](Variable variable, const auto& of) {
    values.supply(variable, candidates, [&](Candidate candidate) {
      const Place& place = placeOf(candidate.point);
      return of(routes_[place.route], place.after, candidate.point);
    });
  };
  using Into = const MeasuredRoute&;
  supply(Variable::Step, [&](Into route, int after, int point) {
    return instance_.cost(route.stop(after), point);
  });
  supply(Variable::ToEnd, [&](Into, int, int point) { return costToEnd_[point]; });
  supply(Variable::Detour, [&](Into route, int, int point) {
    return detourWithoutNoise(placeOf(point).detour, route.length());
  });
  supply(Variable::Used, [&](Into route, int, int) { return lengthOf(route); });
  supply(Variable::Left, [&](Into route, int, int) { return instance_.tmax() - lengthOf(route); });
  supply(Variable::Wait,
         [](Into route, int after, int point) { return route.timesAfter(after, point).wait(); });
  supply(Variable::Slack, [&](Into route, int after, int point) {
    const StopTimes times = route.timesAfter(after, point);
    return std::min(times.slack, instance_.tmax() - times.start);
  });
  values.value(candidates, unvisited_);
}

Choice RuleInsertion::choose(Random& random) {
  listCandidates();
  valueCandidates();
  return rule_.alpha ? drawAboveThreshold(candidates, rule_.alpha, random, restricted)
                     : drawAmongBestFew(candidates, rule_.listSize, random, restricted);
}

void RuleInsertion::insert(int point) {
  const int after = placeOf(point).after;
  MeasuredRoute& route = routes_[placeOf(point).route];
  route.insert(after, point);
  unvisited_.erase(std::ranges::lower_bound(unvisited_, point));
  for (const int other : unvisited_) {
    RoutePlace& place = cheapest_[placeOf(point).route][other];
    if (instance_.hasRules() || place.after == after) {
      place = cheapestIn(route, other);
      continue;
    }
    place.after += place.after > after;
    tryPlace(route, after, other, place);
    tryPlace(route, after + 1, other, place);
  }
}

Routes constructByRuleInsertion(const Instance& instance, const Method& rule, Random& random,
                                Trace* trace) {
  RuleInsertion insertion(instance, rule, plannedRoutes(instance));
  for (Choice choice; (choice = insertion.choose(random)).point >= 0;) {
    if (trace) {
      const RuleInsertion::Place& place = insertion.placeOf(choice.point);
      trace->steps.push_back({.route = place.route,
                              .from = insertion.routes()[place.route].stop(place.after),
                              .lengthWithPick = insertion.lengthWith(choice.point),
                              .choice = choice});
    }
    insertion.insert(choice.point);
  }
  return plainRoutes(insertion.routes());
}

}  // namespace toplab
