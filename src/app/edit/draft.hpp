#pragma once

#include <span>

#include "model/instance.hpp"
#include "model/solution.hpp"

namespace toplab {

/// An instance that is being changed, with routes that keep to their points as those are
/// renumbered. What cannot be done throws InputError.
struct Draft {
  /// The point gets the next number, which is returned.
  int add(Point point);
  /// Leaves the depots alone.
  void remove(std::span<const int> points);
  /// The former depot becomes an ordinary point.
  void makeStart(int point);
  void makeEnd(int point);
  /// Lets routes end at the start. The former end goes, unless it has a score or a name.
  void joinDepots();

  InstanceData data;
  Routes routes;
};

/// Why points can be neither added nor moved, or "" when they can.
std::string whyPlacesAreFixed(const InstanceData& data);
void requireFreePlaces(const InstanceData& data);

/// Gives each stop its new number, and drops those that have none (-1).
void renumberStops(Routes& routes, std::span<const int> newNumbers);

}  // namespace toplab
