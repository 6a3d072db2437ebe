#include "io/answers/judge/depot_stops.hpp"

#include <algorithm>

namespace toplab {

DepotStops::DepotStops(const Instance& instance)
    : start_(instance.start()), end_(instance.end()), endsAnywhere_(instance.endsAnywhere()) {
  for (int point = 0; point < instance.size() && areOnePlace_; ++point) {
    areOnePlace_ = instance.travel(point, start_) == instance.travel(point, end_) &&
                   instance.travel(start_, point) == instance.travel(end_, point);
  }
}

void DepotStops::complete(JoinedRoutes& joined, bool isOmissionUsual) const {
  const bool omitsBoth = std::ranges::none_of(joined.routes, [&](const std::vector<int>& route) {
    return std::ranges::any_of(route, [&](int stop) { return isStart(stop) || isEnd(stop); });
  });
  bool hasAdded = false;
  for (std::vector<int>& route : joined.routes) {
    if (route.empty()) continue;
    ++joined.usedRoutes;
    joined.listedStarts += leaves(route) && route.front() != kDepotByWord;
    joined.listedEnds += arrives(route) && route.back() != kDepotByWord;
    const bool lacksEnd = !endsAnywhere_ && (omitsBoth || (areOnePlace_ && !isEnd(route.back())));
    if (arrives(route)) route.back() = end_;
    if (leaves(route)) route.front() = start_;
    std::ranges::replace(route, kDepotByWord, start_);
    if (omitsBoth) route.insert(route.begin(), start_);
    if (lacksEnd) route.push_back(end_);
    hasAdded |= omitsBoth || lacksEnd;
  }
  for (JoinedRoutes::Place& place : joined.places) place.offset += omitsBoth;
  if (!hasAdded || isOmissionUsual) return;
  joined.warnings.emplace_back(
      endsAnywhere_ ? "The routes list no depot, so the start was added."
      : omitsBoth   ? "The routes list no depots, so the start and the end were added."
                    : "The return to the start was added.");
}

}  // namespace toplab
