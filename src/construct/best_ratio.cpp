#include "construct/best_ratio.hpp"

#include <utility>

#include "construct/formula/rule_values.hpp"
#include "construct/insertion_ranking.hpp"
#include "construct/planned_routes.hpp"
#include "model/validator.hpp"

namespace toplab {
namespace {

Candidate candidateOf(const Insertion& insertion) {
  return {insertion.point,
          insertion.detour <= Insertion::kNoDetour ? kGreatestValue : insertion.ratio()};
}

Step stepThatInserted(const Instance& instance, const std::vector<MeasuredRoute>& routes,
                      Choice choice) {
  int number = 0;
  while (routes[number].positionOf(choice.point) > routes[number].visits()) ++number;
  const MeasuredRoute& route = routes[number];
  return {.route = number,
          .from = route.stop(route.positionOf(choice.point) - 1),
          .lengthWithPick = routeLength(instance, route.points()),
          .choice = choice};
}

}  // namespace

std::vector<int> insertByBestRatio(const Instance& instance, std::vector<MeasuredRoute>& routes,
                                   int listSize, Random& random,
                                   const std::function<void(Step)>& onStep) {
  std::vector<int> inserted;
  // Without the triangle inequality an insertion can shorten a route, and so make room at places
  // that were ruled out before.
  for (bool hasMadeRoom = true; std::exchange(hasMadeRoom, false);) {
    InsertionRanking ranking(instance, routes);
    while (true) {
      const std::vector<Insertion>& list = ranking.bestFew(listSize);
      if (list.empty()) break;
      const Insertion chosen = list[random.below(static_cast<int>(list.size()))];
      const MeasuredRoute& route = ranking.insert(chosen);
      hasMadeRoom |= chosen.detour < -1e-12 * route.length();
      inserted.push_back(chosen.point);
      if (!onStep) continue;
      Step step = stepThatInserted(instance, routes, {chosen.point, Rule::BestFew});
      for (const Insertion& listed : list) step.restricted.push_back(candidateOf(listed));
      step.choice.threshold = step.restricted.back().value;
      onStep(std::move(step));
    }
    if (hasMadeRoom || !instance.hasRules()) continue;
    const Route way = sendByShortestWay(instance, routes);
    inserted.insert(inserted.end(), way.begin(), way.end());
    hasMadeRoom = !way.empty();
    if (!onStep || way.empty()) continue;
    Step step = stepThatInserted(instance, routes, {way.front(), Rule::ShortestWay});
    step.way = way;
    onStep(std::move(step));
  }
  return inserted;
}

std::vector<Candidate> bestRatioCandidates(const Instance& instance, const Routes& routes) {
  std::vector<MeasuredRoute> measured = measureRoutes(instance, routes);
  std::vector<Candidate> candidates;
  for (const Insertion& insertion : InsertionRanking(instance, measured).allThatFit()) {
    candidates.push_back(candidateOf(insertion));
  }
  std::ranges::sort(candidates, {}, &Candidate::point);
  return candidates;
}

}  // namespace toplab
