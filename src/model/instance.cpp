#include "model/instance.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numbers>

#include "model/geography.hpp"
#include "model/instance_hash.hpp"
#include "model/instance_rules.hpp"
#include "model/portable_math.hpp"
#include "model/shortest_ways.hpp"

namespace toplab {
namespace {

// TSPLIB's published distances rest on these rounded constants.
constexpr double kTsplibPi = 3.141592;
constexpr double kTsplibEarthRadiusKm = 6378.388;

double angleOfChord(double chord) { return 2 * portable::asin(std::min(1.0, chord / 2)); }

// The margin keeps 0.29, which times 100 is just below 29, from being cut to 0.28.
double cutOff(double value, double perUnit) { return std::floor(value * perUnit + 1e-9) / perUnit; }

}  // namespace

Instance::Instance(InstanceData data) : data_(std::move(data)) {
  requireWellFormed(data_);
  // No route goes from a point to itself, and what a file lists there must not tell instances
  // apart.
  for (size_t cell = 0; cell < data_.matrix.size(); cell += size() + 1) data_.matrix[cell] = 0;
  survey_.rules = rulesIn(data_);
  prepareSites();
  if (hasRules() || metric() == Metric::Matrix)
    survey_.ways = std::make_shared<const ShortestWays>(*this, areShortcutsWorthSeeking(*this));
  survey_.hashOfPlaces = hashOfPlaces(data_);
  survey_.hashInAnyOrder = hashInAnyOrder(*this);
  findReachable();
}

Instance::Instance(InstanceData data, Survey survey)
    : data_(std::move(data)), survey_(std::move(survey)) {
  prepareSites();
  findReachable();
}

void Instance::prepareSites() {
  isPlainEuclidean_ = data_.metric == Metric::Euclidean && data_.speed == 0 && !endsAnywhere();
  hasRules_ = rules().any();
  isSymmetric_ = !rules().asymmetry && !rules().openEnd;
  sites_.reserve(size());
  windows_.resize(size());
  for (int index = 0; index < size(); ++index) {
    sites_.push_back(makeSite(index));
    if (isDepot(index)) continue;
    const Point& at = point(index);
    windows_[index] = {at.open, at.close, withTolerance(at.close)};
    if (at.required) required_.push_back(index);
  }
}

void Instance::findReachable() {
  if (hasRules()) {
    reachable_ = ways().visitable();
  } else {
    for (int index = 0; index < size(); ++index) {
      if (isDepot(index) || !fits(cost(start(), index) + cost(index, end()))) continue;
      reachable_.push_back(index);
    }
  }
  isReachable_.resize(size());
  for (const int index : reachable_) isReachable_[index] = true;
}

Instance::Site Instance::makeSite(int index) const {
  const Point& at = point(index);
  const double halfDuration = isDepot(index) ? 0 : at.duration / 2;
  const auto onSphere = [&](double latitude, double longitude) {
    const double ring = portable::cos(latitude);
    return Site{ring * portable::cos(longitude), ring * portable::sin(longitude),
                portable::sin(latitude), halfDuration};
  };
  if (metric() == Metric::GreatCircle) {
    return onSphere(at.y * std::numbers::pi / 180, at.x * std::numbers::pi / 180);
  }
  if (metric() == Metric::TsplibGeographic) {
    return onSphere(degreesFromTsplib(at.x) * kTsplibPi / 180,
                    degreesFromTsplib(at.y) * kTsplibPi / 180);
  }
  return {at.x, at.y, 0, halfDuration};
}

double Instance::generalTravel(int from, int to) const {
  if (from == to || (endsAnywhere() && to == end())) return 0;
  return data_.speed > 0 ? distance(from, to) / data_.speed : distance(from, to);
}

double Instance::leastTravel(int from, const Bounds& bounds) const {
  if (metric() == Metric::Matrix) return 0;
  const std::array<double, 3> place = placeOf(from);
  double squared = 0;
  for (size_t axis = 0; axis < place.size(); ++axis) {
    const double gap = place[axis] - std::clamp(place[axis], bounds.low[axis], bounds.high[axis]);
    squared += gap * gap;
  }
  // The margin covers the arcsine's last bit, which need not rise with its argument.
  const double least = distanceAlong(squared * (1 - 1e-12));
  return data_.speed > 0 ? least / data_.speed : least;
}

double Instance::distance(int from, int to) const {
  if (metric() == Metric::Matrix) return data_.matrix[static_cast<size_t>(from) * size() + to];
  const double dx = sites_[from].x - sites_[to].x;
  const double dy = sites_[from].y - sites_[to].y;
  const double dz = sites_[from].z - sites_[to].z;
  return distanceAlong(dx * dx + dy * dy + dz * dz);
}

double Instance::distanceAlong(double squaredLine) const {
  switch (metric()) {
    case Metric::GreatCircle:
      return kEarthRadiusKm * angleOfChord(std::sqrt(squaredLine));
    case Metric::RoundedEuclidean:
      return std::floor(std::sqrt(squaredLine) + 0.5);
    case Metric::CeilingEuclidean:
      return std::ceil(std::sqrt(squaredLine));
    case Metric::PseudoEuclidean:
      return std::ceil(std::sqrt(squaredLine / 10));
    case Metric::TsplibGeographic:
      return std::floor(kTsplibEarthRadiusKm * angleOfChord(std::sqrt(squaredLine)) + 1);
    case Metric::CutToTenths:
      return cutOff(std::sqrt(squaredLine), 10);
    case Metric::CutToHundredths:
      return cutOff(std::sqrt(squaredLine), 100);
    default:
      return std::sqrt(squaredLine);
  }
}

double Instance::baseScore() const {
  if (!data_.depotScoreCounts) return 0;
  return score(start()) + (start() == end() ? 0 : score(end()));
}

double Instance::reachableScore() const {
  double total = baseScore();
  for (const int index : reachable_) total += score(index);
  return total;
}

InstancePtr renamed(const InstancePtr& instance, std::string name) {
  if (name == instance->name()) return instance;
  InstanceData data = instance->data();
  data.name = std::move(name);
  return std::make_shared<const Instance>(std::move(data), instance->survey());
}

std::string whyNothingIsReachable(const Instance& instance) {
  if (!instance.reachable().empty()) return "";
  const double direct = instance.cost(instance.start(), instance.end());
  if (direct != HUGE_VAL && !instance.fits(direct)) {
    return fmt::format(
        "The trip from the start to the end is {:.6g} long, more than the budget of {:g}, so no "
        "vehicle can leave.",
        direct, instance.tmax());
  }
  if (instance.size() == (instance.start() == instance.end() ? 1 : 2)) {
    return "The instance has no points to visit.";
  }
  const RulesInUse& rules = instance.rules();
  return fmt::format("No point{} can be visited{}{} within the budget of {:g}.",
                     rules.excluded ? " that is not excluded" : "",
                     rules.windows ? " while it is open," : "",
                     rules.missingLegs ? " by the legs that there are," : "", instance.tmax());
}

}  // namespace toplab
