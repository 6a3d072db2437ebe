#include "chart/reach_outline.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace toplab {
namespace {

// Beyond this a flat map no longer shows great-circle distances well.
constexpr double kWidestFlatKm = 600;

std::optional<double> budgetInMapUnits(const InstanceData& data, bool isGeographic, double budget) {
  if (data.speed > 0) budget *= data.speed;
  if (data.metric == Metric::Matrix || (isGeographic && budget > kWidestFlatKm))
    return std::nullopt;
  return data.metric == Metric::PseudoEuclidean ? budget * std::sqrt(10.0) : budget;
}

}  // namespace

std::optional<ReachOutline> reachFrom(const Instance& instance, int from, double budget) {
  if (instance.hasWindows()) return std::nullopt;
  return instance.endsAnywhere() ? ReachOutline{from, from, 2 * budget}
                                 : ReachOutline{from, instance.end(), budget};
}

std::vector<std::pair<MapPoint, MapPoint>> dashesOf(const ReachOutline& outline,
                                                    const Instance& instance,
                                                    std::span<const MapPoint> places,
                                                    bool isGeographic, double pixelsPerUnit) {
  const std::optional<double> reach =
      budgetInMapUnits(instance.data(), isGeographic, outline.budget);
  const MapPoint a = places[outline.from], b = places[outline.to];
  const double focus = std::hypot(b.x - a.x, b.y - a.y) / 2;
  if (!reach || *reach / 2 < focus) return {};
  const double major = *reach / 2, minor = std::sqrt(major * major - focus * focus);
  const double tilt = std::atan2(b.y - a.y, b.x - a.x);
  const int count =
      static_cast<int>(std::clamp((major + minor) * pixelsPerUnit / 3.5, 12.0, 2000.0));
  const auto onOutline = [&](double dash) {
    const double angle = 2 * std::numbers::pi * dash / count;
    const double along = major * std::cos(angle), across = minor * std::sin(angle);
    return MapPoint{(a.x + b.x) / 2 + along * std::cos(tilt) - across * std::sin(tilt),
                    (a.y + b.y) / 2 + along * std::sin(tilt) + across * std::cos(tilt)};
  };
  std::vector<std::pair<MapPoint, MapPoint>> dashes(count);
  for (int dash = 0; dash < count; ++dash) dashes[dash] = {onOutline(dash), onOutline(dash + 0.5)};
  return dashes;
}

}  // namespace toplab
