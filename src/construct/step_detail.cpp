#include "construct/step_detail.hpp"

#include "construct/best_ratio.hpp"
#include "construct/construct.hpp"
#include "construct/grasp_rules.hpp"
#include "construct/planned_routes.hpp"
#include "construct/rule_insertion.hpp"
#include "construct/simple_rules.hpp"

namespace toplab {
namespace {

void restoreOpenRoute(OpenRoute& route, const Trace& trace, int index) {
  std::vector<bool> isVisited(route.instance.size());
  Route stops;
  for (int earlier = 0; earlier < index; ++earlier) {
    const Step& step = trace.steps[earlier];
    if (step.outcome != Outcome::Appended) continue;
    isVisited[step.choice.point] = true;
    if (step.route == trace.steps[index].route) stops.push_back(step.choice.point);
  }
  std::erase_if(route.unvisited, [&](int point) { return isVisited[point]; });
  route.reopen(trace.steps[index].route, stops);
}

void findNearestAndTies(OpenRoute& route, StepDetail& detail) {
  detail.nearest = chooseNearest(route).point;
  if (detail.nearest < 0) return;
  const auto timeTo = [&](int point) {
    return route.instance.travel(detail.from, point) + route.waitAt(point);
  };
  for (const int point : route.unvisited) {
    detail.equallyNear +=
        point != detail.nearest && timeTo(point) == timeTo(detail.nearest) && mayPick(route, point);
  }
}

size_t placeOfPick(const StepDetail& detail) {
  return std::ranges::find(detail.candidates, detail.choice.point, &Candidate::point) -
         detail.candidates.begin();
}

void fillInPoolStep(StepDetail& detail, OpenRoute& route) {
  detail.open = route.points;
  detail.unvisited = static_cast<int>(route.unvisited.size());
  for (const int point : route.unvisited) detail.eligible += mayPick(route, point);
  detail.inReach = route.pointsThatFit();
  if (detail.choice.rule == Rule::BestFew) chooseAmongBestFew(route);
  if (detail.choice.rule == Rule::AboveThreshold) chooseAboveThreshold(route);
  if (detail.choice.rule == Rule::Nearest || detail.choice.coin) findNearestAndTies(route, detail);
  detail.candidates = std::move(route.candidates);
  detail.restricted = std::move(route.restricted);
  if (detail.choice.point < 0) return;
  detail.wait = route.waitAt(detail.choice.point);
  if (route.rule && !detail.candidates.empty())
    detail.working = route.rule->workingOf(placeOfPick(detail));
}

void fillInInsertion(StepDetail& detail, RuleInsertion insertion, Random& draws) {
  insertion.choose(draws);
  const MeasuredRoute& route = insertion.routes()[detail.route];
  detail.open = route.points();
  detail.to = route.stop(insertion.placeOf(detail.choice.point).after + 1);
  detail.unvisited = static_cast<int>(insertion.unvisited().size());
  for (const Candidate& candidate : insertion.candidates) detail.inReach.push_back(candidate.point);
  detail.candidates = std::move(insertion.candidates);
  detail.restricted = std::move(insertion.restricted);
  detail.working = insertion.values.workingOf(placeOfPick(detail));
}

void fillInBestRatio(StepDetail& detail, const Instance& instance, const Routes& routes) {
  detail.open = routes[detail.route];
  const auto from = std::ranges::find(detail.open, detail.from);
  const auto next = from == detail.open.end() ? detail.open.begin() : from + 1;
  detail.to = next == detail.open.end() ? instance.end() : *next;
  detail.unvisited = static_cast<int>(instance.reachable().size()) - countVisits(routes);
  if (detail.choice.rule == Rule::ShortestWay) return;
  std::vector<Candidate>& candidates = detail.candidates = bestRatioCandidates(instance, routes);
  // Fresh prices may differ from the run's in their last bits.
  for (const Candidate& listed : detail.restricted) {
    auto place = std::ranges::lower_bound(candidates, listed.point, {}, &Candidate::point);
    if (place == candidates.end() || place->point != listed.point)
      place = candidates.emplace(place);
    *place = listed;
  }
  for (const Candidate& candidate : candidates) detail.inReach.push_back(candidate.point);
}

}  // namespace

double StepDetail::value() const { return candidates.at(placeOfPick(*this)).value; }

StepDetail detailOfStep(const Instance& instance, const Method& method, const Trace& trace,
                        int index) {
  StepDetail detail{trace.steps[index]};
  Method asDrawn = method;
  if (detail.choice.rule == Rule::AboveThreshold) asDrawn.alpha = detail.choice.alpha;
  Random discardedDraws(0);  // The pick is the recorded one.
  if (method.usesPool()) {
    OpenRoute route{instance, asDrawn, discardedDraws};
    restoreOpenRoute(route, trace, index);
    fillInPoolStep(detail, route);
  } else if (!method.isRule()) {
    fillInBestRatio(detail, instance, routesAfterInsertions(instance, trace, index));
  } else {
    fillInInsertion(detail, {instance, asDrawn, routesAfterInsertions(instance, trace, index)},
                    discardedDraws);
  }
  return detail;
}

std::vector<Candidate> firstCandidates(const Instance& instance, const Method& rule) {
  Random discardedDraws(0);
  if (rule.usesPool()) {
    OpenRoute route{instance, rule, discardedDraws};
    valueCandidates(route);
    return std::move(route.candidates);
  }
  RuleInsertion insertion(instance, rule, plannedRoutes(instance));
  insertion.choose(discardedDraws);
  return std::move(insertion.candidates);
}

}  // namespace toplab
