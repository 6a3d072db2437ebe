#include "app/edit/placement.hpp"

#include <cmath>
#include <numbers>

#include "model/geography.hpp"

namespace toplab {
namespace {

constexpr double kCoarsestStepInPixels = 4;
// Enough to keep a group's shape, and few enough to drop the noise of adding an offset.
constexpr int kExtraDecimalsInGroup = 6;

double roundedTo(int decimals, double value) {
  const double power = std::pow(10.0, std::abs(decimals));
  // Adding 0 turns -0 into +0.
  return (decimals >= 0 ? std::round(value * power) / power : std::round(value / power) * power) +
         0.0;
}

}  // namespace

Placement::Placement(Projection projection, double unitsPerPixel) : projection_(projection) {
  const double unitsPerCoordinate =
      projection.isGeographic() ? kEarthRadiusKm * std::numbers::pi / 180 : 1;
  const double coarsestStep = kCoarsestStepInPixels * unitsPerPixel / unitsPerCoordinate;
  decimals_ = static_cast<int>(std::ceil(-std::log10(coarsestStep)));
  if (projection.isGeographic()) decimals_ = std::max(decimals_, 0);
}

void Placement::put(Point& point, MapPoint place, int decimals) const {
  projection_.moveTo(point, place);
  point.x = roundedTo(decimals, point.x);
  point.y = roundedTo(decimals, point.y);
}

void Placement::shift(std::vector<Point>& points, std::span<const int> moved, int held,
                      MapPoint offset) const {
  const MapPoint from = projection_.toMap(points[held]);
  put(points[held], {from.x + offset.x, from.y + offset.y});
  const MapPoint to = projection_.toMap(points[held]);
  for (const int point : moved) {
    if (point == held) continue;
    const MapPoint place = projection_.toMap(points[point]);
    put(points[point], {place.x + to.x - from.x, place.y + to.y - from.y},
        decimals_ + kExtraDecimalsInGroup);
  }
}

}  // namespace toplab
