#include "search/conflict.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "model/limits.hpp"
#include "model/shortest_ways.hpp"
#include "model/text.hpp"
#include "model/why_left_out.hpp"
#include "search/exact.hpp"

namespace toplab {
namespace {

// Up to here the search takes some milliseconds.
constexpr size_t kMostSuspects = 12;
constexpr int kMostPointsWithShortcuts = 1'000;

// By point: no route gets there sooner after leaving `from`, whatever it visits in between.
std::vector<double> leastTripsFrom(const Instance& instance, int from) {
  std::vector<double> trips(instance.size());
  for (int to = 0; to < instance.size(); ++to) trips[to] = instance.travel(from, to);
  if (!canHaveShortcuts(instance.metric())) return trips;
  const auto leave = [&](int point) { return trips[point] + instance.duration(point); };
  for (std::vector<int> open = instance.reachable(); !open.empty();) {
    const int via = std::ranges::min(open, {}, leave);
    std::erase(open, via);
    const double left = leave(via);
    for (int to = 0; to < instance.size(); ++to) {
      trips[to] = std::min(trips[to], left + instance.travel(via, to));
    }
  }
  return trips;
}

// The start, the end and these points alone. Any routes of the instance, cut down to them, fit it.
Instance relaxedTo(const Instance& instance, const std::vector<int>& points) {
  std::vector<int> kept{instance.start(), instance.end()};
  kept.insert(kept.end(), points.begin(), points.end());
  InstanceData data{
      .vehicles = instance.vehicles(), .tmax = instance.tmax(), .end = 1, .metric = Metric::Matrix};
  for (const int from : kept) {
    data.points.push_back(instance.point(from));
    const std::vector<double> trips = leastTripsFrom(instance, from);
    // The margin covers sums that are taken in another order.
    for (const int to : kept) {
      data.matrix.push_back(trips[to] > kMaxMagnitude ? HUGE_VAL : trips[to] * (1 - 1e-12));
    }
  }
  return Instance(std::move(data));
}

}  // namespace

std::vector<int> findConflict(const Instance& instance, const std::vector<int>& suspects) {
  const bool hasShortcuts = canHaveShortcuts(instance.metric());
  if (hasShortcuts && !areShortcutsWorthSeeking(instance)) return {};
  for (const int point : instance.required()) {
    if (!instance.isReachable(point)) return {point};
  }
  if (hasShortcuts && instance.size() > kMostPointsWithShortcuts) return {};
  std::vector<int> points = suspects;
  for (const int point : instance.required()) {
    if (std::ranges::find(suspects, point) == suspects.end()) points.push_back(point);
  }
  points.resize(std::min(points.size(), kMostSuspects));
  std::vector<int> conflict = solveExactly(relaxedTo(instance, points)).conflict;
  for (int& point : conflict) point = points[point - 2];
  std::ranges::sort(conflict);
  return conflict;
}

std::string conflictText(const Instance& instance, const std::vector<int>& conflict) {
  if (conflict.size() == 1) {
    return fmt::format("No valid routes exist: no route can serve the required point {}.",
                       numberAndName(instance, conflict.front()));
  }
  std::vector<std::string> numbers, limits{"the budget"};
  numbers.reserve(conflict.size());
  for (const int point : conflict) numbers.push_back(numberAndName(instance, point));
  if (instance.hasWindows()) limits.emplace_back("the windows");
  if (instance.rules().missingLegs) limits.emplace_back("the missing legs");
  return fmt::format(
      "No valid routes exist: {} cannot serve the required points {} together, given {}.",
      counted(instance.vehicles(), "vehicle"), spokenList(numbers), spokenList(limits));
}

}  // namespace toplab
