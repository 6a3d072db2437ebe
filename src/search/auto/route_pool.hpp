#pragma once

#include "model/random.hpp"
#include "search/auto/tours.hpp"

namespace toplab::annealing {

/// Single routes that the search has met lately, to be combined into solutions it has not.
class RoutePool {
 public:
  explicit RoutePool(const Network& network);

  /// How many routes of this many visits it keeps.
  static size_t roomFor(double visits);

  bool isEmpty() const { return routes_.empty(); }
  /// Takes the routes that are within the budget, even from a solution that is not.
  void collect(const Tours& tours);
  /// Takes a route that another search has met.
  void inherit(const Route& route);
  /// Those that it holds and did not inherit.
  Routes ownRoutes() const;
  /// Forces a route of the pool into the solution, then lets each other route give way to whichever
  /// covers the most score beside the rest. Customers may appear twice in the result.
  Routes recombine(const Routes& solution, Random& random);

 private:
  using Team = std::vector<const Route*>;

  void add(const Route& route, bool mayGrow, bool isInherited);
  void cover(const Route& route, int change);
  double gainOf(const Route& route) const;
  int forceIn(const Route& route, Team& team);
  void improveSlot(int slot, Team& team);
  double disband(const Team& team);

  const Network& network_;
  Route latest_;
  Routes routes_;
  std::vector<std::uint64_t> keys_;  // The same for the same set of customers.
  std::vector<char> isInherited_;
  size_t collected_ = 0;
  std::vector<int> covers_;   // How many of the team's routes hold each customer.
  std::vector<double> open_;  // Its worth if none does, else 0.
};

}  // namespace toplab::annealing
