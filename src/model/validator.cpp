#include "model/validator.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "model/text.hpp"
#include "model/units.hpp"
#include "model/why_left_out.hpp"

namespace toplab {
namespace {

void dropNonCustomers(const Instance& instance, Route& route, size_t number,
                      std::vector<std::string>& violations) {
  std::erase_if(route, [&](int point) {
    if (point < 0 || point >= instance.size()) {
      violations.push_back(fmt::format("Route {} lists point {}, but the points are 1 to {}.",
                                       number, point + 1LL, instance.size()));
      return true;
    }
    if (instance.isDepot(point)) {
      violations.push_back(
          fmt::format("Route {} passes through the depot (point {}).", number, point + 1));
      return true;
    }
    return false;
  });
}

std::string repeatedVisit(int point, size_t firstRoute, size_t route) {
  if (firstRoute == route) return fmt::format("Route {} visits point {} twice.", route, point + 1);
  return fmt::format("Point {} is in both route {} and route {}.", point + 1, firstRoute, route);
}

// Gives the route's length. It shares no code with Schedule, by which the solvers go.
double driveRoute(const Instance& instance, const Route& route, const auto& onMissingLeg,
                  const auto& onLateVisit) {
  if (route.empty()) return 0;
  const auto tripBetween = [&](int from, int to) {
    const double trip = instance.travel(from, to);
    if (trip != HUGE_VAL) return trip;
    onMissingLeg(from, to);
    return 0.0;
  };
  double length = 0;
  int previous = instance.start();
  for (const int index : route) {
    const Point& point = instance.point(index);
    const double trip = tripBetween(previous, index), arrival = length + trip;
    if (arrival > point.close && arrival > withTolerance(point.close)) onLateVisit(index, arrival);
    length = arrival < point.open ? point.open + point.duration : length + (trip + point.duration);
    previous = index;
  }
  return length + tripBetween(previous, instance.end());
}

// Gives the route's length.
double checkRoute(const Instance& instance, const Route& route, size_t number,
                  std::vector<std::string>& violations) {
  const auto onMissingLeg = [&](int from, int to) {
    violations.push_back(fmt::format("Route {} goes from point {} to {}, but there is no such leg.",
                                     number, numberAndName(instance, from),
                                     numberAndName(instance, to)));
  };
  const auto onLateVisit = [&](int point, double arrival) {
    const auto [arrives, closes] =
        timesApart(instance.data(), arrival, instance.point(point).close);
    violations.push_back(fmt::format("Route {} gets to point {} at {}, but it closes at {}.",
                                     number, numberAndName(instance, point), arrives, closes));
  };
  const double length = driveRoute(instance, route, onMissingLeg, onLateVisit);
  for (const int point : route) {
    if (!instance.point(point).excluded) continue;
    violations.push_back(fmt::format("Route {} visits point {}, which is excluded.", number,
                                     numberAndName(instance, point)));
  }
  if (!instance.fits(length)) {
    violations.push_back(fmt::format("Route {} is {:.8g} long, {:.4g} over the budget of {}.",
                                     number, length, length - instance.tmax(), instance.tmax()));
  }
  return length;
}

void nameMissedPoints(const Instance& instance, Solution& solution) {
  std::vector<Schedule> schedules;
  for (const Route& route : solution.routes) schedules.emplace_back(instance, route);
  for (const int point : solution.missed) {
    solution.violations.push_back(
        instance.isReachable(point)
            ? fmt::format("{} is required, but no route visits it. {}", pointTitle(instance, point),
                          whyNotThere(instance, schedules, nearestFit(schedules, point)))
            : fmt::format("{} is required, but out of reach. {}", pointTitle(instance, point),
                          whyOutOfReach(instance, point)));
  }
}

}  // namespace

double routeLength(const Instance& instance, const Route& route) {
  const auto ignore = [](auto... /*fault*/) {};
  return driveRoute(instance, route, ignore, ignore);
}

double routeScore(const Instance& instance, const Route& route) {
  double score = 0;
  for (const int point : route) score += instance.score(point);
  return score;
}

std::vector<int> stopsOf(const Instance& instance, const Route& route) {
  if (route.empty()) return {};
  std::vector<int> stops{instance.start()};
  stops.insert(stops.end(), route.begin(), route.end());
  if (!instance.endsAnywhere()) stops.push_back(instance.end());
  return stops;
}

Solution evaluate(const Instance& instance, Routes routes, std::string method) {
  Solution solution{.method = std::move(method), .routes = std::move(routes)};
  solution.routes.resize(std::max<size_t>(solution.routes.size(), instance.vehicles()));
  std::vector<size_t> visitedBy(instance.size(), 0);
  size_t number = 0;
  int used = 0;
  for (Route& route : solution.routes) {
    dropNonCustomers(instance, route, ++number, solution.violations);
    double newScore = 0;
    for (const int point : route) {
      if (visitedBy[point] != 0) {
        solution.violations.push_back(repeatedVisit(point, visitedBy[point], number));
        continue;
      }
      visitedBy[point] = number;
      newScore += instance.score(point);
    }
    solution.lengths.push_back(checkRoute(instance, route, number, solution.violations));
    solution.routeScores.push_back(newScore);
    used += route.empty() ? 0 : 1;
  }
  if (used > instance.vehicles()) {
    solution.violations.push_back(fmt::format("There are {} routes, but only {}.", used,
                                              counted(instance.vehicles(), "vehicle")));
  }
  // Summed in file order, so that equal sets of points have exactly equal scores.
  solution.score = instance.baseScore();
  for (int point = 0; point < instance.size(); ++point) {
    if (visitedBy[point] != 0) solution.score += instance.score(point);
  }
  for (const int point : instance.required()) {
    if (visitedBy[point] == 0) solution.missed.push_back(point);
  }
  if (!solution.missed.empty()) nameMissedPoints(instance, solution);
  return solution;
}

Solution evaluateStops(const Instance& instance, std::vector<std::vector<int>> stops,
                       std::string method) {
  std::vector<std::string> violations;
  size_t number = 0;
  for (std::vector<int>& route : stops) {
    ++number;
    if (route.empty()) continue;
    if (route.front() == instance.start()) {
      route.erase(route.begin());
    } else {
      violations.push_back(fmt::format("Route {} begins at point {}, not at the start (point {}).",
                                       number, route.front() + 1LL, instance.start() + 1));
    }
    if (!route.empty() && route.back() == instance.end()) {
      route.pop_back();
    } else if (!route.empty() && !instance.endsAnywhere()) {
      violations.push_back(fmt::format("Route {} stops at point {}, not at the end (point {}).",
                                       number, route.back() + 1LL, instance.end() + 1));
    }
  }
  Solution solution = evaluate(instance, std::move(stops), std::move(method));
  solution.violations.insert(solution.violations.begin(), violations.begin(), violations.end());
  return solution;
}

Solution certify(const Instance& instance, Routes routes, std::string method) {
  Solution solution = evaluate(instance, std::move(routes), std::move(method));
  if (!solution.canBeDriven()) {
    throw std::logic_error(fmt::format("{} produced an invalid solution: {}", solution.method,
                                       solution.violations.front()));
  }
  return solution;
}

}  // namespace toplab
