#pragma once

#include <algorithm>
#include <vector>

#include "model/instance.hpp"
#include "model/limits.hpp"

namespace toplab {

/// Points that lie together.
struct Region {
  Bounds bounds;
  std::vector<int> points;  ///< In file order.
};

/// Splits n points into about √n regions, so that a search can pass over those that are too far
/// away. Few points, and those with listed distances, make one region.
std::vector<Region> splitIntoRegions(const Instance& instance, std::vector<int> points);

/// A shrinking set of points, in which those near a place are found without a look at them all.
class NearbyPoints {
 public:
  /// The instance must outlive this.
  NearbyPoints(const Instance& instance, std::vector<int> points);

  void remove(int point);

  /// Visits at least every point that is no further from `from` than `radius`, which the visits may
  /// lower. The nearest region comes first. Of the points at just that distance, those after
  /// `lastTied` may be passed over, which spares a look at the whole of a crowd at one place.
  void visitAround(int from, const double& radius, const auto& visit,
                   const int& lastTied = kMaxPoints) {
    const size_t nearest = measureRegions(from);
    for (const int point : regions_[nearest].points) visit(point);
    for (size_t number = 0; number < regions_.size(); ++number) {
      if (number == nearest || leastTravels_[number] > radius) continue;
      for (const int point : regions_[number].points) {
        if (point > lastTied && leastTravels_[number] == radius) break;
        visit(point);
      }
    }
  }

 private:
  /// Fills leastTravels_, and returns the nearest region.
  size_t measureRegions(int from);

  const Instance* instance_;
  std::vector<Region> regions_;
  std::vector<int> regionOf_;
  std::vector<double> leastTravels_;
};

}  // namespace toplab
