#include "model/regions.hpp"

#include <cmath>
#include <span>

namespace toplab {
namespace {

// Up to here, a look at every point is quicker than choosing among regions.
constexpr size_t kMostPointsUnsplit = 128;
constexpr double kLeastRegionSize = 32;

Bounds boundsOf(const Instance& instance, std::span<const int> points) {
  Bounds bounds{};
  if (!points.empty()) bounds.low = bounds.high = instance.placeOf(points.front());
  for (const int point : points) {
    const std::array<double, 3> place = instance.placeOf(point);
    for (size_t axis = 0; axis < place.size(); ++axis) {
      bounds.low[axis] = std::min(bounds.low[axis], place[axis]);
      bounds.high[axis] = std::max(bounds.high[axis], place[axis]);
    }
  }
  return bounds;
}

void halveUntilSmall(const Instance& instance, std::span<int> points, size_t mostPoints,
                     std::vector<Region>& regions) {
  const Bounds bounds = boundsOf(instance, points);
  if (points.size() <= mostPoints) {
    std::ranges::sort(points);
    regions.push_back({bounds, {points.begin(), points.end()}});
    return;
  }
  const int widest = std::ranges::max(
      {0, 1, 2}, {}, [&](int axis) { return bounds.high[axis] - bounds.low[axis]; });
  const size_t half = points.size() / 2;
  // The point's number settles ties, so that every standard library splits alike.
  std::ranges::nth_element(points, points.begin() + half, {}, [&](int point) {
    return std::pair(instance.placeOf(point)[widest], point);
  });
  halveUntilSmall(instance, points.first(half), mostPoints, regions);
  halveUntilSmall(instance, points.subspan(half), mostPoints, regions);
}

}  // namespace

std::vector<Region> splitIntoRegions(const Instance& instance, std::vector<int> points) {
  const bool staysWhole =
      points.size() <= kMostPointsUnsplit || instance.metric() == Metric::Matrix;
  const double size = std::max(kLeastRegionSize, std::sqrt(static_cast<double>(points.size())));
  std::vector<Region> regions;
  halveUntilSmall(instance, points, staysWhole ? points.size() : static_cast<size_t>(size),
                  regions);
  return regions;
}

NearbyPoints::NearbyPoints(const Instance& instance, std::vector<int> points)
    : instance_(&instance),
      regions_(splitIntoRegions(instance, std::move(points))),
      regionOf_(instance.size()),
      leastTravels_(regions_.size()) {
  for (int number = 0; number < std::ssize(regions_); ++number) {
    for (const int point : regions_[number].points) regionOf_[point] = number;
  }
}

void NearbyPoints::remove(int point) {
  std::vector<int>& points = regions_[regionOf_[point]].points;
  points.erase(std::ranges::lower_bound(points, point));
}

size_t NearbyPoints::measureRegions(int from) {
  if (regions_.size() == 1) return 0;
  for (size_t number = 0; number < regions_.size(); ++number) {
    const Region& region = regions_[number];
    leastTravels_[number] =
        region.points.empty() ? HUGE_VAL : instance_->leastTravel(from, region.bounds);
  }
  return std::ranges::min_element(leastTravels_) - leastTravels_.begin();
}

}  // namespace toplab
