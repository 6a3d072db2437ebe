#pragma once

#include "app/edit/edit_settings.hpp"
#include "app/workspace/workspace.hpp"
#include "model/schedule.hpp"

namespace toplab {

/// The routes that the user draws by hand, and the commands that change them.
class RouteDrawing {
 public:
  RouteDrawing(Workspace& workspace, EditSettings& settings)
      : workspace_(workspace), settings_(settings) {}

  /// The routes as the validator finds them on the present instance. An edit may have broken them.
  const Solution& solution() const;
  bool isEmpty() const { return countVisits(solution().routes) == 0; }

  /// The number of the route that is being drawn, from 0.
  int vehicle() const;
  const Route& route() const { return solution().routes[vehicle()]; }
  int lastStop() const { return route().empty() ? workspace_.instance()->start() : route().back(); }
  Schedule schedule() const { return {*workspace_.instance(), route()}; }
  /// Whether the route keeps the rules so far, but has to go on through other points to its end.
  bool isUnfinished() const;
  /// The budget that is left at the last stop, for more stops and the way to the end.
  double budgetAtLastStop() const;
  /// The unvisited points that can be the next stop, in file order.
  std::vector<int> inReach() const;
  /// What a pick of an unvisited point would do: "Click to go here, with 3 to spare."
  std::string prospectOf(int point) const;
  /// Another vehicle that has no stops yet, or -1.
  int unusedVehicle() const;

  /// Adds a free point to the route, removes one of its stops, or turns to the route that has the
  /// point. A depot turns to the next vehicle.
  void pick(int point);
  /// Why the last pick added no stop, or "". It lasts until the routes or the instance change.
  const std::string& refusal() const { return refusal_; }
  void clearRoute();
  void clearAll() { workspace_.draw({}); }

 private:
  void append(int point);
  void replaceRoute(Route replacement);

  Workspace& workspace_;
  EditSettings& settings_;
  mutable Solution solution_;
  mutable InstancePtr evaluatedOn_;
  mutable Routes evaluatedRoutes_;
  mutable std::string refusal_;
};

}  // namespace toplab
