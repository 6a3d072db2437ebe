#pragma once

#include "model/instance.hpp"

namespace toplab {

/// A place on a drawing, with y upwards and the same scale on both axes.
struct MapPoint {
  double x = 0;
  double y = 0;

  bool operator==(const MapPoint&) const = default;
};

/// Lays an instance out flat. Geographic ones come out in kilometres, in true proportion at their
/// middle latitude; the others keep their coordinates.
class Projection {
 public:
  explicit Projection(const Instance& instance);

  bool isGeographic() const {
    return metric_ == Metric::GreatCircle || metric_ == Metric::TsplibGeographic;
  }
  MapPoint toMap(const Point& point) const;
  /// Sets the point's coordinates so that it is drawn at `place`.
  void moveTo(Point& point, MapPoint place) const;
  /// The longitude (x) and latitude (y) of a geographic point, in decimal degrees.
  MapPoint degreesOf(const Point& point) const;

  bool operator==(const Projection&) const = default;

 private:
  Metric metric_;
  double middleLongitude_ = 0;
  double kmPerDegreeEast_ = 1;
};

/// The median distance to the nearest neighbour, for lists of real places, which are short and
/// crowd in a centre. Infinite for longer ones, where the mean density serves.
double crowdedSpacing(const std::vector<MapPoint>& places);

/// Where each point of the instance is drawn.
std::vector<MapPoint> mapPositions(const Instance& instance);
std::vector<MapPoint> mapPositions(const Instance& instance, const Projection& projection);

}  // namespace toplab
