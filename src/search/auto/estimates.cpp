#include "search/auto/estimates.hpp"

#include <numbers>

#include "model/geography.hpp"
#include "model/portable_math.hpp"

namespace toplab::annealing {
namespace {

std::array<double, 3> onTheEarth(double latitude, double longitude) {
  constexpr double kRadians = std::numbers::pi / 180;
  const double ring = kEarthRadiusKm * portable::cos(latitude * kRadians);
  return {ring * portable::cos(longitude * kRadians), ring * portable::sin(longitude * kRadians),
          kEarthRadiusKm * portable::sin(latitude * kRadians)};
}

/// A place in space, such that straight lines come close to the metric's distances.
std::array<double, 3> inSpace(const Point& at, Metric metric) {
  if (metric == Metric::GreatCircle) return onTheEarth(at.y, at.x);
  if (metric == Metric::TsplibGeographic) {
    return onTheEarth(degreesFromTsplib(at.x), degreesFromTsplib(at.y));
  }
  const double shrink = metric == Metric::PseudoEuclidean ? std::sqrt(10.0) : 1;
  return {at.x / shrink, at.y / shrink, 0};
}

bool hasWholeDistances(Metric metric) {
  return metric == Metric::RoundedEuclidean || metric == Metric::CeilingEuclidean ||
         metric == Metric::PseudoEuclidean || metric == Metric::TsplibGeographic;
}

}  // namespace

Estimates::Estimates(const Network& network)
    : nodes_(network.nodes()),
      firstOpenEnd_(network.instance().endsAnywhere() ? network.tail(0) : nodes_) {
  if (nodes_ > kMostTabulatedNodes && network.instance().metric() != Metric::Matrix) {
    placeNodes(network);
    return;
  }
  table_ = network.tabulate<float>();
  if (!network.isDirected()) return;
  backTable_.resize(table_.size());
  const size_t size = nodes_;
  for (size_t from = 0; from < size; ++from) {
    for (size_t to = 0; to < size; ++to) backTable_[to * size + from] = table_[from * size + to];
  }
}

Estimates::Shape Estimates::shapeOf(Metric metric, double perDistance) {
  Shape shape;
  if (isOnTheEarth(metric)) {
    const double radius = kEarthRadiusKm * perDistance;
    shape.bend = static_cast<float>(1 / (24 * std::max(radius * radius, 1e-12)));
  }
  const bool isRounded = hasWholeDistances(metric);
  // Rounding to less than a millionth of the budget is lost in single precision anyway.
  if (isRounded && perDistance > 1e-6) {
    shape.unit = static_cast<float>(std::min(perDistance, 4.0));
    shape.perUnit = 1 / shape.unit;
    shape.lift = metric == Metric::RoundedEuclidean ? 0 : 0.49f;
  }
  return shape;
}

void Estimates::placeNodes(const Network& network) {
  const Instance& instance = network.instance();
  const Metric metric = instance.metric();
  const double speed = instance.data().speed;
  const double perDistance = network.perBudget() / (speed > 0 ? speed : 1);
  shape_ = shapeOf(metric, perDistance);
  // Measured from the start, far-off coordinates lose nothing in single precision.
  const auto origin = inSpace(instance.point(instance.start()), metric);
  const auto narrow = [](double share) { return static_cast<float>(std::clamp(share, -4.0, 4.0)); };
  for (int node = 0; node < nodes_; ++node) {
    const Point& point = instance.point(network.pointOf(node));
    const auto at = inSpace(point, metric);
    const double visit = network.isCustomer(node) ? point.duration * network.perBudget() : 0;
    const auto along = [&](int axis) { return narrow((at[axis] - origin[axis]) * perDistance); };
    places_.push_back({along(0), along(1), along(2), narrow(visit / 2)});
  }
}

}  // namespace toplab::annealing
