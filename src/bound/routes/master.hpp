#pragma once

#include "bound/linear_programme.hpp"
#include "bound/routes/labelling.hpp"

namespace toplab::bound {

/// A leg between two stops in either direction, or with both the same, a visit.
struct Part {
  int one = 0, other = 0;

  bool isVisit() const { return one == other; }
  /// How often the route has it.
  int countIn(const std::vector<int>& stops) const;
};

/// The programme that picks shares of routes. Its rows are the stops, the fleet, and then the legs
/// that are demanded; prices are listed in that order.
class Master {
 public:
  /// A route, or without stops, a costly way to meet a row's demand that no route meets.
  struct Choice {
    std::vector<int> stops;
    int standsInAt = -1;
  };

  /// Enough to go on from an earlier solution.
  struct Snapshot {
    std::vector<Part> demands;
    std::vector<Choice> choices;  ///< The basic ones first.
    std::vector<Place> rowPlaces;
    std::vector<double> prices;
  };

  struct Share {
    const std::vector<int>* stops = nullptr;
    double value = 0;
  };

  /// The legs must outlive this.
  Master(const Legs& legs, double totalWorth, Effort& effort);

  Snapshot snapshot(size_t mostIdleRoutes) const;
  void restore(const Snapshot& snapshot);
  void demand(const Part& part);
  void add(const std::vector<int>& stops);
  /// Adds up to `most` of those that would raise the profit, and says whether there were any.
  bool addGainful(const std::vector<std::vector<int>>& routes, size_t most);
  /// Rules out the routes that these do not allow.
  void restrictTo(const RouteGraph& graph, const Memory& memory);
  /// Gives the profit.
  double solve();

  std::vector<double> prices() const;
  Gains gainsAt(const std::vector<double>& prices) const;
  /// What any routes are worth at most, beyond their gains at these prices.
  double worthBeyondGains(const std::vector<double>& prices) const;

  /// The largest first.
  std::vector<Share> shares() const;
  /// An estimate of how far the choice lowers the profit.
  double lossOf(const Part& part, bool isTaken);

 private:
  Column columnOf(const Choice& choice) const;
  int addRowFor(const Part& part);
  /// The basic columns, and then the best of the rest.
  std::vector<size_t> columnsWorthKeeping(size_t mostIdle) const;

  const Legs& legs_;
  double penalty_;
  Simplex simplex_;
  LinearProgramme programme_;
  std::vector<Part> demands_;
  std::vector<Choice> choices_;  // By column.
};

}  // namespace toplab::bound
