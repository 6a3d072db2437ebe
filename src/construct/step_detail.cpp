#include "construct/step_detail.hpp"

#include "construct/grasp_rules.hpp"
#include "construct/simple_rules.hpp"

namespace toplab {
namespace {

void restoreOpenRoute(OpenRoute& route, const Trace& trace, int index) {
  std::vector<bool> isVisited(route.instance.size());
  for (int earlier = 0; earlier < index; ++earlier) {
    const Step& step = trace.steps[earlier];
    if (step.outcome != Outcome::Appended) continue;
    isVisited[step.choice.point] = true;
    if (step.route == trace.steps[index].route) route.points.push_back(step.choice.point);
  }
  std::erase_if(route.unvisited, [&](int point) { return isVisited[point]; });
  route.length = trace.steps[index].lengthSoFar;
}

void findNearestAndTies(OpenRoute& route, StepDetail& detail) {
  detail.nearest = chooseNearest(route).point;
  if (detail.nearest < 0) return;
  const double shortest = route.instance.travel(detail.from, detail.nearest);
  const bool onlyFitting = route.method.closing == Closing::WhenNothingFits;
  for (const int point : onlyFitting ? detail.inReach : route.unvisited) {
    const bool isAsNear = route.instance.travel(detail.from, point) == shortest;
    if (isAsNear && point != detail.nearest) ++detail.equallyNear;
  }
}

}  // namespace

StepDetail detailOfStep(const Instance& instance, const Method& method, const Trace& trace,
                        int index) {
  StepDetail detail{trace.steps[index]};
  Method asDrawn = method;
  asDrawn.alpha = detail.choice.alpha;
  Random discardedDraws(0);  // The pick is the recorded one.
  OpenRoute route{instance, asDrawn, discardedDraws};
  restoreOpenRoute(route, trace, index);

  detail.open = route.points;
  detail.unvisited = static_cast<int>(route.unvisited.size());
  detail.inReach = route.pointsThatFit();
  if (detail.choice.rule == Rule::BestFew) chooseAmongBestFew(route);
  if (detail.choice.rule == Rule::AboveThreshold) chooseAboveThreshold(route);
  if (detail.choice.rule == Rule::Nearest || detail.choice.coin) findNearestAndTies(route, detail);
  detail.candidates = std::move(route.candidates);
  detail.restricted = std::move(route.restricted);
  return detail;
}

}  // namespace toplab
