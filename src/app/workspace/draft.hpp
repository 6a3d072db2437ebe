#pragma once

#include <span>

#include "app/workspace/point_ids.hpp"

namespace toplab {

/// An instance that is being changed. What cannot be done throws InputError.
struct Draft {
  /// Stands in `ids` until the workspace takes the draft.
  static constexpr PointId kNewPoint = -1;

  /// The point gets the next number, which is returned.
  int add(Point point);
  /// Leaves the depots alone.
  void remove(std::span<const int> points);
  /// The former depot becomes an ordinary point.
  void makeStart(int point) { data.start = point; }
  void makeEnd(int point) { data.end = point; }
  /// Lets routes end at the start. The former end goes, unless it has a score or a name.
  void joinDepots();

  InstanceData data;
  std::vector<PointId> ids;
};

/// Why points can be neither added nor moved, or "" when they can.
std::string whyPlacesAreFixed(const InstanceData& data);
void requireFreePlaces(const InstanceData& data);

}  // namespace toplab
