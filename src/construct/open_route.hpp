#pragma once

#include <algorithm>
#include <optional>

#include "construct/formula/rule_values.hpp"
#include "construct/method.hpp"
#include "construct/trace.hpp"
#include "model/growing_route.hpp"
#include "model/random.hpp"
#include "model/regions.hpp"

namespace toplab {

/// What a heuristic sees when it chooses the next point of a route.
struct OpenRoute : GrowingRoute {
  OpenRoute(const Instance& problem, const Method& chosenMethod, Random& draws);

  const Method& method;
  Random& random;
  const Routes plan;  ///< The first routes of the pool each make the stops of one of these.
  /// In file order, which settles ties. The planned stops are not among them.
  std::vector<int> unvisited;

  /// Working lists, kept between steps to spare allocations and for the trace.
  std::vector<int> fitting;
  std::vector<Candidate> candidates;
  std::vector<Candidate> restricted;
  std::optional<NearbyPoints> nearby;  ///< Made when a rule first asks for it.
  std::optional<RuleValues> rule;      ///< The same, for a formula.

  /// The unvisited points that pass a test. The list holds until the next call.
  const std::vector<int>& pointsThat(const auto& pass) {
    fitting.clear();
    for (const int point : unvisited) {
      if (pass(point)) fitting.push_back(point);
    }
    return fitting;
  }
  const std::vector<int>& pointsThatFit();

  NearbyPoints& unvisitedByPlace() {
    return nearby ? *nearby : nearby.emplace(instance, unvisited);
  }

  /// Opens the route that has this place in the pool, with these stops made. `unvisited` stays.
  void reopen(int place, const Route& stops = {});
};

}  // namespace toplab
