#pragma once

#include <span>

#include "app/workspace/point_ids.hpp"

namespace toplab {

/// Whether routes may, must or must not visit a point.
enum class Demand { Optional, Required, Excluded };

Demand demandOf(const Point& point);

/// An instance that is being changed. What cannot be done throws InputError.
struct Draft {
  /// Stands in `ids` until the workspace takes the draft.
  static constexpr PointId kNewPoint = -1;

  /// The point gets the next number, which is returned.
  int add(Point point);
  /// Leaves the depots alone.
  void remove(std::span<const int> points);
  /// The former depot becomes an ordinary point.
  void makeStart(int point);
  void makeEnd(int point);
  /// Lets routes end at the start. The former end goes, unless it has a score or a name.
  void joinDepots();
  /// The former end goes in the same way.
  void endAnywhere();

  /// Each of these leaves a depot alone.
  void setDemand(int point, Demand demand);
  /// In the budget's unit from the start of the route. Nothing lifts the limit.
  void setOpen(int point, std::optional<double> time);
  void setClose(int point, std::optional<double> time);

  InstanceData data;
  std::vector<PointId> ids;
};

/// Why points can be neither added nor moved, or "" when they can.
std::string whyPlacesAreFixed(const InstanceData& data);
void requireFreePlaces(const InstanceData& data);

}  // namespace toplab
