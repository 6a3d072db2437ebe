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
  route.candidates.clear();
  route.restricted.clear();
  for (const int point : route.unvisited) {
    const double step = instance.cost(from, point);
    const double onward = instance.cost(point, instance.end());
    if (!instance.fits(route.length + step + onward)) continue;
    double effort = step + onward;
    if (route.method.greedy == Greedy::AddedLength) effort -= direct;
    if (route.method.greedy == Greedy::Step) effort = step;
    route.candidates.push_back({point, instance.score(point) / std::max(effort, kLeastEffort)});
  }
}

int drawFromRestrictedList(OpenRoute& route) {
  return route.restricted[route.random.below(static_cast<int>(route.restricted.size()))].point;
}

// A tie goes to the point earlier in the file.
constexpr auto kRanksHigher = [](const Candidate& a, const Candidate& b) {
  return a.value != b.value ? a.value > b.value : a.point < b.point;
};

}  // namespace

Choice chooseAmongBestFew(OpenRoute& route) {
  valueCandidates(route);
  if (route.candidates.empty()) return {.rule = Rule::BestFew};
  route.restricted.resize(std::min<size_t>(route.method.listSize, route.candidates.size()));
  std::partial_sort_copy(route.candidates.begin(), route.candidates.end(), route.restricted.begin(),
                         route.restricted.end(), kRanksHigher);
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
