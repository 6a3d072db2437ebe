#pragma once

#include "model/random.hpp"
#include "search/auto/bridges.hpp"
#include "search/auto/tours.hpp"

namespace toplab::annealing {

/// The ways to break a solution, with a record of what one step has broken.
class Damage {
 public:
  /// The most customers that one step takes out.
  static constexpr int kMostRemoved = 48;

  Damage(const Network& network, Tours& tours, Random& random);

  void forget();
  /// Takes out a string of `count` customers that holds this one.
  void removeAround(int customer, int count);
  /// Joins two of the gaps crosswise: a 2-opt move within a route, or a swap of two routes' tails.
  void reconnect();
  /// Inserts the customer whatever it costs, and takes out others until its route fits again.
  void pullTo(int customer);
  /// Leads the routes round the missing legs that the damage has left, where it finds a way.
  void bridgeGaps();

  const std::vector<int>& removed() const { return removed_; }
  /// The nodes on either side of each break.
  const std::vector<int>& ends() const { return ends_; }

 private:
  struct Place {
    int after = 0;
    double detour = HUGE_VAL;
  };

  Place cheapestPlace(int customer, int route) const;
  Place timeliestPlace(int customer, int route) const;
  int anyStopOf(int route);
  /// Without windows it is 0, for then a route may run over anywhere and be cut back elsewhere.
  double timeAt(int node) const;
  void pushOut(int customer, int rank);
  void rerouteThrough(int customer);
  void bridgeFrom(int node);
  void shortenFrom(int left, int right, int kept, double targetLength);

  const Network& network_;
  Tours& tours_;
  Random& random_;
  Bridges bridges_;
  std::vector<int> removed_;
  std::vector<int> ends_;
  std::vector<int> gaps_;  // Each by the node before it.
};

}  // namespace toplab::annealing
