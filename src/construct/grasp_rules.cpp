#include "construct/grasp_rules.hpp"

#include "construct/restricted_list.hpp"

namespace toplab {
namespace {

// Lists the unvisited points that fit, each with `valueOf(point, the way there)`.
void listCandidates(OpenRoute& route, const auto& valueOf) {
  route.candidates.resize(route.unvisited.size());
  size_t kept = 0;
  route.tryEach(route.unvisited, [&](int point, double step, bool fits) {
    // Overwriting a misfit is faster than a branch that the processor cannot predict.
    route.candidates[kept] = {point, valueOf(point, step)};
    kept += fits;
  });
  route.candidates.resize(kept);
}

void valueByScorePerEffort(OpenRoute& route) {
  const double direct = route.costToEnd[route.last()];
  const Greedy greedy = route.method.greedy;
  listCandidates(route, [&](int point, double step) {
    double effort = greedy == Greedy::Step ? step : step + route.costToEnd[point];
    if (greedy == Greedy::AddedLength) effort -= direct;
    return route.instance.score(point) / std::max(effort, kLeastEffort);
  });
}

void valueByFormula(OpenRoute& route) {
  // Until it is valued, a candidate holds the way there.
  listCandidates(route, [](int, double step) { return step; });
  RuleValues& rule = route.rule ? *route.rule : route.rule.emplace(route.instance, route.method);
  const std::span<Candidate> all = route.candidates;
  const double direct = route.costToEnd[route.last()];
  rule.supply(Variable::Step, all, [](Candidate c) { return c.value; });
  rule.supply(Variable::ToEnd, all, [&](Candidate c) { return route.costToEnd[c.point]; });
  rule.supply(Variable::Detour, all, [&](Candidate c) {
    return detourWithoutNoise(c.value + route.costToEnd[c.point] - direct, direct);
  });
  rule.supply(Variable::Used, all, [&](Candidate) { return route.length; });
  rule.supply(Variable::Left, all, [&](Candidate) { return route.instance.tmax() - route.length; });
  rule.supply(Variable::Wait, all, [&](Candidate c) { return route.waitAt(c.point); });
  rule.supply(Variable::Slack, all, [&](Candidate c) { return route.slackAt(c.point); });
  rule.value(all, route.unvisited);
}

}  // namespace

void valueCandidates(OpenRoute& route) {
  route.method.formula.empty() ? valueByScorePerEffort(route) : valueByFormula(route);
}

Choice chooseAmongBestFew(OpenRoute& route) {
  valueCandidates(route);
  return drawAmongBestFew(route.candidates, route.method.listSize, route.random, route.restricted);
}

Choice chooseAboveThreshold(OpenRoute& route) {
  valueCandidates(route);
  return drawAboveThreshold(route.candidates, route.method.alpha, route.random, route.restricted);
}

}  // namespace toplab
