#pragma once

#include "construct/formula/rule_values.hpp"
#include "model/measured_route.hpp"
#include "model/random.hpp"

namespace toplab {

/// h6 with a formula. Each unvisited point is valued at its cheapest place that fits, in any route.
class RuleInsertion {
 public:
  struct Place : RoutePlace {
    int route = -1;
  };

  /// The instance and the rule must outlive this.
  RuleInsertion(const Instance& instance, const Method& rule, const Routes& start);

  /// Values the points that fit, and draws one.
  Choice choose(Random& random);
  /// These are about a candidate of the last choice.
  const Place& placeOf(int point) const { return chosenPlaces_[point]; }
  double lengthWith(int point) const;
  void insert(int point);

  const std::vector<MeasuredRoute>& routes() const { return routes_; }
  const std::vector<int>& unvisited() const { return unvisited_; }

  RuleValues values;
  std::vector<Candidate> candidates;
  std::vector<Candidate> restricted;

 private:
  void listCandidates();
  void valueCandidates();
  RoutePlace cheapestIn(const MeasuredRoute& route, int point) const;
  void tryPlace(const MeasuredRoute& route, int after, int point, RoutePlace& cheapest) const;
  double lengthOf(const MeasuredRoute& route) const;

  const Instance& instance_;
  const Method& rule_;
  std::vector<MeasuredRoute> routes_;
  std::vector<int> unvisited_;
  std::vector<double> costToEnd_;
  std::vector<std::vector<RoutePlace>> cheapest_;  ///< By route and point.
  std::vector<Place> chosenPlaces_;                ///< By point.
};

/// Inserts until nothing fits.
Routes constructByRuleInsertion(const Instance& instance, const Method& rule, Random& random,
                                Trace* trace);

}  // namespace toplab
