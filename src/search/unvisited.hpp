#pragma once

#include "model/measured_route.hpp"

namespace toplab {

/// Why a solution leaves a point out.
struct Unvisited {
  enum class Reason { Fits, NoRoom, NoScore, Unreachable };

  int point = 0;
  Reason reason = Reason::NoRoom;
  /// The route that comes nearest to having room, the point's cheapest detour in it, and what that
  /// route has left. For an unreachable point: no route, the trip to it alone, and the budget.
  int route = -1;
  double detour = 0;
  double slack = 0;
  /// The stops that the detour leaves from and returns to. `to` is the point itself where a route
  /// would end there.
  int from = 0;
  int to = 0;
  std::string obstacle;  ///< Under rules, the sentence for NoRoom and Unreachable.
};

/// Explains the points of one solution.
class UnvisitedPoints {
 public:
  /// The instance must outlive this.
  UnvisitedPoints(const Instance& instance, const Routes& routes);

  /// The points other than depots that no route visits: the required ones, the reachable ones by
  /// falling score, then the others. Each call sorts them.
  std::vector<int> points() const;
  /// False for any number that is not among them.
  bool includes(int point) const;
  /// Takes time in proportion to the visits, so ask only about the points on show.
  Unvisited explain(int point) const;

 private:
  Unvisited explainUnderRules(int point) const;

  const Instance& instance_;
  std::vector<MeasuredRoute> routes_;
  std::vector<Schedule> schedules_;  // Under rules.
  std::vector<int> points_;
};

/// "Its cheapest detour is 3.2, but route 2 has only 0.76 left." Hours are given as minutes.
std::string sentenceFor(const Instance& instance, const Unvisited& unvisited);

}  // namespace toplab
