#include "construct/grasp_rules.hpp"

namespace toplab {
namespace {

// A point that costs nothing to visit ranks first, with a value that is still finite.
constexpr double kLeastEffort = 1e-12;

// Lists the unvisited points that fit, each valued at its score per unit of effort.
void valueCandidates(OpenRoute& route) {
  const Instance& instance = route.instance;
  const int from = route.last();
  const double direct = instance.cost(from, instance.end());
  const double length = route.length;
  const Greedy greedy = route.method.greedy;
  route.restricted.clear();
  route.candidates.resize(route.unvisited.size());
  size_t kept = 0;
  for (const int point : route.unvisited) {
    const double step = instance.cost(from, point);
    const double onward = route.costToEnd[point];
    double effort = greedy == Greedy::Step ? step : step + onward;
    if (greedy == Greedy::AddedLength) effort -= direct;
    // Overwriting a misfit is faster than a branch that the processor cannot predict.
    route.candidates[kept] = {point, instance.score(point) / std::max(effort, kLeastEffort)};
    kept += instance.fits(length + step + onward);
  }
  route.candidates.resize(kept);
}

int drawFromRestrictedList(OpenRoute& route) {
  return route.restricted[route.random.below(static_cast<int>(route.restricted.size()))].point;
}

// Insertion keeps the list sorted. A tie goes to the point earlier in the file.
void restrictToBestFew(OpenRoute& route) {
  std::vector<Candidate>& best = route.restricted;
  const size_t size = route.method.listSize;
  for (const Candidate& candidate : route.candidates) {
    if (best.size() < size) {
      best.emplace_back();
    } else if (candidate.value <= best.back().value) {
      continue;
    }
    size_t place = best.size() - 1;
    for (; place > 0 && best[place - 1].value < candidate.value; --place) {
      best[place] = best[place - 1];
    }
    best[place] = candidate;
  }
}

}  // namespace

Choice chooseAmongBestFew(OpenRoute& route) {
  valueCandidates(route);
  if (route.candidates.empty()) return {.rule = Rule::BestFew};
  restrictToBestFew(route);
  return {.point = drawFromRestrictedList(route),
          .rule = Rule::BestFew,
          .threshold = route.restricted.back().value};
}

Choice chooseAboveThreshold(OpenRoute& route) {
  valueCandidates(route);
  if (route.candidates.empty()) return {.rule = Rule::AboveThreshold};
  double lowest = HUGE_VAL, highest = 0;
  for (const Candidate& candidate : route.candidates) {
    lowest = std::min(lowest, candidate.value);
    highest = std::max(highest, candidate.value);
  }
  const double alpha = route.method.alpha ? *route.method.alpha : route.random.unit();
  // Rounding could lift the threshold above the best value and leave the list empty.
  const double threshold = std::min(highest, lowest + alpha * (highest - lowest));
  for (const Candidate& candidate : route.candidates) {
    if (candidate.value >= threshold) route.restricted.push_back(candidate);
  }
  return {.point = drawFromRestrictedList(route),
          .rule = Rule::AboveThreshold,
          .alpha = alpha,
          .threshold = threshold};
}

}  // namespace toplab
