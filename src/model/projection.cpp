#include "model/projection.hpp"

#include <algorithm>
#include <numbers>

#include "model/geography.hpp"

namespace toplab {
namespace {

constexpr double kRadiansPerDegree = std::numbers::pi / 180;
constexpr double kKmPerDegree = kEarthRadiusKm * kRadiansPerDegree;

}  // namespace

Projection::Projection(const Instance& instance) : metric_(instance.data().metricOfPlaces()) {
  if (!isGeographic()) return;
  double south = 90, north = -90, sumOfSines = 0, sumOfCosines = 0;
  for (const Point& point : instance.data().points) {
    const MapPoint degrees = degreesOf(point);
    south = std::min(south, degrees.y);
    north = std::max(north, degrees.y);
    sumOfSines += std::sin(degrees.x * kRadiansPerDegree);
    sumOfCosines += std::cos(degrees.x * kRadiansPerDegree);
  }
  // A circular mean keeps places on both sides of the 180th meridian together.
  middleLongitude_ = std::atan2(sumOfSines, sumOfCosines) / kRadiansPerDegree;
  kmPerDegreeEast_ =
      kKmPerDegree * std::max(0.01, std::cos((south + north) / 2 * kRadiansPerDegree));
}

MapPoint Projection::degreesOf(const Point& point) const {
  if (metric_ == Metric::GreatCircle) return {point.x, point.y};
  return {degreesFromTsplib(point.y), degreesFromTsplib(point.x)};
}

MapPoint Projection::toMap(const Point& point) const {
  if (!isGeographic()) return {point.x, point.y};
  const MapPoint degrees = degreesOf(point);
  return {std::remainder(degrees.x - middleLongitude_, 360) * kmPerDegreeEast_,
          degrees.y * kKmPerDegree};
}

void Projection::moveTo(Point& point, MapPoint place) const {
  if (!isGeographic()) {
    point.x = place.x;
    point.y = place.y;
    return;
  }
  const double longitude = std::remainder(place.x / kmPerDegreeEast_ + middleLongitude_, 360);
  const double latitude = std::clamp(place.y / kKmPerDegree, -90.0, 90.0);
  point.x = metric_ == Metric::GreatCircle ? longitude : tsplibFromDegrees(latitude);
  point.y = metric_ == Metric::GreatCircle ? latitude : tsplibFromDegrees(longitude);
}

double crowdedSpacing(const std::vector<MapPoint>& places) {
  constexpr size_t kShortList = 60;
  if (places.empty() || places.size() > kShortList) return HUGE_VAL;
  std::vector<double> squares(places.size(), HUGE_VAL);
  for (size_t a = 0; a < places.size(); ++a) {
    for (size_t b = 0; b < places.size(); ++b) {
      const double dx = places[a].x - places[b].x, dy = places[a].y - places[b].y;
      if (a != b) squares[a] = std::min(squares[a], dx * dx + dy * dy);
    }
  }
  std::ranges::sort(squares);
  return std::sqrt(squares[squares.size() / 2]);
}

std::vector<MapPoint> mapPositions(const Instance& instance) {
  return mapPositions(instance, Projection(instance));
}

std::vector<MapPoint> mapPositions(const Instance& instance, const Projection& projection) {
  std::vector<MapPoint> positions;
  positions.reserve(instance.size());
  for (const Point& point : instance.data().points) positions.push_back(projection.toMap(point));
  return positions;
}

}  // namespace toplab
