#include "support/rule_instances.hpp"

#include <algorithm>
#include <map>

#include "model/validator.hpp"
#include "support/instances.hpp"

namespace toplab::testing {
namespace {

// Whole numbers make visits that start exactly at the close, and ties.
void addRandomWindows(InstanceData& data, Random& random) {
  const bool isWhole = random.below(2) == 0;
  const auto upTo = [&](double most) {
    const double value = most * random.unit();
    return isWhole ? std::floor(value) : value;
  };
  for (Point& point : data.points) {
    if (random.below(4) != 0) point.open = upTo(0.8 * data.tmax);
    if (random.below(4) != 0) point.close = point.open + upTo(0.5 * data.tmax);
  }
}

void listRandomLegs(InstanceData& data, Random& random, const RulesInUse& rules) {
  const Instance before(data);
  const int size = before.size();
  const int oneMissingIn = 2 + random.below(4);
  data.metric = Metric::Matrix;
  data.matrix.assign(static_cast<size_t>(size) * size, 0);
  const auto leg = [&](int from, int to) {
    if (rules.missingLegs && random.below(oneMissingIn) == 0) return HUGE_VAL;
    return before.travel(from, to) + (rules.asymmetry ? random.below(4) : 0);
  };
  for (int a = 0; a < size; ++a) {
    for (int b = 0; b < a; ++b) {
      data.matrix[a * size + b] = leg(a, b);
      data.matrix[b * size + a] = rules.asymmetry ? leg(b, a) : data.matrix[a * size + b];
    }
  }
}

using ShortestBySet = std::map<unsigned, std::pair<double, Route>>;

void tryEveryExtension(const Instance& instance, Route& route, unsigned set, ShortestBySet& best) {
  if (const Solution alone = evaluate(instance, {route}, ""); alone.canBeDriven()) {
    const auto entry = best.try_emplace(set, HUGE_VAL, route).first;
    if (alone.lengths[0] < entry->second.first) entry->second = {alone.lengths[0], route};
  }
  for (int point = 0; point < instance.size(); ++point) {
    if (instance.isDepot(point) || (set >> point & 1) != 0) continue;
    route.push_back(point);
    tryEveryExtension(instance, route, set | 1U << point, best);
    route.pop_back();
  }
}

void tryEveryTeam(const Instance& instance, const ShortestBySet& tours, Routes& routes,
                  unsigned taken, unsigned lastSet, Solution& best) {
  if (Solution team = evaluate(instance, routes, ""); team.betterThan(best)) best = std::move(team);
  if (std::ssize(routes) == instance.vehicles()) return;
  for (auto tour = tours.upper_bound(lastSet); tour != tours.end(); ++tour) {
    if ((tour->first & taken) != 0) continue;
    routes.push_back(tour->second.second);
    tryEveryTeam(instance, tours, routes, taken | tour->first, tour->first, best);
    routes.pop_back();
  }
}

}  // namespace

RulesInUse ruleMix(int bits) {
  const auto has = [&](int bit) { return (bits >> bit & 1) != 0; };
  return {has(0), has(1), has(2), has(3), has(4), has(5)};
}

InstancePtr instanceWithRules(Random& random, const RulesInUse& rules, int mostCustomers) {
  InstanceData data = awkwardInstance(random, mostCustomers)->data();
  data.tmax += random.below(12);
  data.vehicles = 1 + random.below(data.vehicles);
  if (data.metric == Metric::Euclidean && random.below(5) == 0) data.metric = Metric::CutToTenths;
  return withRandomRules(std::move(data), random, rules, 3);
}

InstancePtr withRandomRules(InstanceData data, Random& random, const RulesInUse& rules,
                            int oneRequiredIn) {
  if (rules.asymmetry || rules.missingLegs) listRandomLegs(data, random, rules);
  if (rules.windows) addRandomWindows(data, random);
  for (Point& point : data.points) {
    point.required = rules.required && random.below(oneRequiredIn) == 0;
    point.excluded = rules.excluded && !point.required && random.below(5) == 0;
  }
  data.endsAnywhere = rules.openEnd;
  if (rules.openEnd) data.end = data.start;
  return makeInstance(std::move(data));
}

Solution bestByBruteForce(const Instance& instance) {
  ShortestBySet tours;
  Route route;
  tryEveryExtension(instance, route, 0, tours);
  Solution best = evaluate(instance, {}, "");
  Routes routes;
  tryEveryTeam(instance, tours, routes, 0, 0, best);
  return best;
}

}  // namespace toplab::testing
