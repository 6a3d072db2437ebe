#pragma once

#include <span>

#include "model/projection.hpp"

namespace toplab {

/// Turns places on the screen's map into coordinates with no more digits than the zoom can tell
/// apart, which keeps tables readable and links short.
class Placement {
 public:
  Placement(Projection projection, double unitsPerPixel);

  const Projection& projection() const { return projection_; }
  void put(Point& point, MapPoint place) const { put(point, place, decimals_); }
  /// Shifts `held`, one of `moved`, to a round place, and the others by just as much.
  void shift(std::vector<Point>& points, std::span<const int> moved, int held,
             MapPoint offset) const;

 private:
  void put(Point& point, MapPoint place, int decimals) const;

  Projection projection_;
  int decimals_;
};

}  // namespace toplab
