#include "search/conflict.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "model/limits.hpp"
#include "model/regions.hpp"
#include "model/schedule.hpp"
#include "model/shortest_ways.hpp"
#include "model/text.hpp"
#include "model/why_left_out.hpp"
#include "search/exact.hpp"

namespace toplab {
namespace {

// Up to here the search takes some milliseconds.
constexpr size_t kMostInAProof = 12;
constexpr size_t kMostSuspects = 3;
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

// 1 if neither order fits one route, and the shorter order's length. Only a guide to where a proof
// may lie, as it takes no shortcuts.
std::pair<int, double> frictionBetween(const Instance& instance, int a, int b) {
  const Schedule there(instance, {a, b}), back(instance, {b, a});
  return {there.fits() || back.fits() ? 0 : 1, std::min(there.length(), back.length())};
}

// The suspect, and then each time the required point that goes worst with those before it.
std::vector<int> hardestToCombine(const Instance& instance, int suspect) {
  std::vector<int> chosen{suspect}, others = instance.required();
  std::erase(others, suspect);
  std::vector<std::pair<int, double>> friction(instance.size());
  while (chosen.size() < kMostInAProof && !others.empty()) {
    for (const int point : others) {
      const auto [clashes, length] = frictionBetween(instance, chosen.back(), point);
      friction[point].first += clashes;
      friction[point].second += length;
    }
    chosen.push_back(std::ranges::max(others, {}, [&](int point) { return friction[point]; }));
    std::erase(others, chosen.back());
  }
  return chosen;
}

std::vector<int> conflictAmong(const Instance& instance, const std::vector<int>& points) {
  std::vector<int> conflict = solveExactly(relaxedTo(instance, points)).conflict;
  for (int& point : conflict) point = points[point - 2];
  return conflict;
}

std::vector<int> conflictOfAFew(const Instance& instance, std::vector<int> suspects) {
  if (canHaveShortcuts(instance.metric()) && instance.size() > kMostPointsWithShortcuts) return {};
  if (instance.required().size() <= kMostInAProof) {
    return conflictAmong(instance, instance.required());
  }
  suspects.resize(std::min(suspects.size(), kMostSuspects));
  for (const int suspect : suspects) {
    std::vector<int> conflict = conflictAmong(instance, hardestToCombine(instance, suspect));
    if (!conflict.empty()) return conflict;
  }
  return {};
}

// Each point takes at least its visit and the shortest leg to it, and the vehicles have only so
// much.
std::vector<int> conflictOfWorkload(const Instance& instance) {
  NearbyPoints nearby(instance, instance.reachable());
  std::vector<std::pair<double, int>> loads;
  for (const int point : instance.required()) {
    double leg = instance.travel(instance.start(), point);
    nearby.visitAround(point, leg, [&](int from) {
      if (from != point) leg = std::min(leg, instance.travel(from, point));
    });
    loads.emplace_back(leg + instance.duration(point), point);
  }
  std::ranges::sort(loads, std::greater());
  std::vector<int> conflict;
  double total = 0;
  for (const auto& [load, point] : loads) {
    conflict.push_back(point);
    total += load;
    if (!couldBeShared(instance, total)) return conflict;
  }
  return {};
}

}  // namespace

std::vector<int> findConflict(const Instance& instance, const std::vector<int>& suspects) {
  // Here reach goes by direct trips, and so proves nothing.
  if (canHaveShortcuts(instance.metric()) && !areShortcutsWorthSeeking(instance)) return {};
  for (const int point : instance.required()) {
    if (!instance.isReachable(point)) return {point};
  }
  std::vector<int> conflict = conflictOfAFew(instance, suspects);
  if (conflict.empty()) conflict = conflictOfWorkload(instance);
  std::ranges::sort(conflict);
  return conflict;
}

std::string conflictText(const Instance& instance, const std::vector<int>& conflict) {
  if (conflict.size() == 1) {
    return fmt::format("No valid routes exist: no route can serve the required point {}.",
                       numberAndName(instance, conflict.front()));
  }
  std::vector<std::string> names, limits{"the budget"};
  for (const int point : conflict) {
    if (names.size() < kMostInAProof) names.push_back(numberAndName(instance, point));
  }
  if (conflict.size() > names.size()) {
    names.push_back(counted(std::ssize(conflict) - std::ssize(names), "other"));
  }
  if (instance.hasWindows()) limits.emplace_back("the windows");
  if (instance.rules().missingLegs) limits.emplace_back("the missing legs");
  return fmt::format(
      "No valid routes exist: {} cannot serve the required points {} together, given {}.",
      counted(instance.vehicles(), "vehicle"), spokenList(names), spokenList(limits));
}

}  // namespace toplab
