#include "model/instance_hash.hpp"

#include <bit>

#include "model/random.hpp"

namespace toplab {
namespace {

// No coordinate is this, so a point's rules cannot pass for another point.
constexpr double kRuleMark = -HUGE_VAL;

}  // namespace

std::uint64_t hashWith(std::uint64_t hash, std::initializer_list<double> values) {
  // Adding 0 turns -0 into +0.
  for (const double value : values) hash = scramble(hash ^ std::bit_cast<std::uint64_t>(value + 0));
  return hash;
}

std::uint64_t hashOfPlaces(const InstanceData& data) {
  std::uint64_t hash =
      hashWith(0, {1.0 * static_cast<int>(data.metric), data.depotScoreCounts ? 1.0 : 0.0});
  for (const Point& point : data.points) {
    hash = hashWith(hash, {point.x, point.y, point.score, point.duration});
    if (!point.hasWindow() && !point.required && !point.excluded) continue;
    hash = hashWith(hash, {kRuleMark, point.open, point.close, point.required ? 1.0 : 0.0,
                           point.excluded ? 1.0 : 0.0});
  }
  for (const double distance : data.matrix) hash = hashWith(hash, {distance});
  return hash;
}

std::uint64_t hashInAnyOrder(const Instance& instance) {
  const InstanceData& data = instance.data();
  std::uint64_t hash = hashWith(0, {1.0 * data.vehicles, data.tmax, data.speed,
                                    1.0 * static_cast<int>(data.metric), instance.baseScore()});
  for (const double distance : data.matrix) hash = hashWith(hash, {distance});
  const auto hashOfPlace = [&](int index) {
    if (data.metric == Metric::Matrix) return hashWith(1, {1.0 * index});
    return hashWith(1, {instance.point(index).x, instance.point(index).y});
  };
  hash = scramble(scramble(hash ^ hashOfPlace(data.start)) ^ hashOfPlace(data.end));
  if (data.endsAnywhere) hash = scramble(hash);
  for (int index = 0; index < instance.size(); ++index) {
    if (instance.isDepot(index)) continue;
    const Point& point = instance.point(index);
    const std::uint64_t plain = hashWith(hashOfPlace(index), {point.score, point.duration});
    const double duty = (point.required ? 1 : 0) - (point.excluded ? 1 : 0);
    hash +=
        point.hasWindow() || duty != 0 ? hashWith(plain, {point.open, point.close, duty}) : plain;
  }
  return hash;
}

std::uint64_t problemKey(const Instance& instance) {
  const InstanceData& data = instance.data();
  const double end = data.endsAnywhere ? -1 : data.end;
  return hashWith(instance.survey().hashOfPlaces,
                  {1.0 * data.vehicles, data.tmax, 1.0 * data.start, end, data.speed});
}

}  // namespace toplab
