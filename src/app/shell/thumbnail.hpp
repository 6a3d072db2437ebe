#pragma once

#include "model/projection.hpp"

namespace toplab {

/// An instance at a glance. Places run from 0 to 1 with y upwards, at one scale on both axes.
struct Thumbnail {
  static constexpr int kMostDots = 250;

  explicit Thumbnail(const Instance& instance);

  std::vector<MapPoint> inReach, outOfReach, depots;
};

}  // namespace toplab
