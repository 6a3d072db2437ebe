#pragma once

#include <span>

#include "model/projection.hpp"

namespace toplab {

/// The part of the map that must be visible. It holds no pixels, so it suits any screen.
struct Camera {
  MapPoint centre;
  double width = 1;
  double height = 1;

  static Camera showingAll(std::span<const MapPoint> places);
  /// The depots, and the points that a vehicle can get to.
  static Camera showingReach(const Instance& instance);

  /// Magnifies by `factor`, keeping `anchor` where it is on the screen.
  void zoom(double factor, MapPoint anchor);

  bool operator==(const Camera&) const = default;
};

}  // namespace toplab
