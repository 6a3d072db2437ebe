#include "model/instance_hash.hpp"

#include <bit>

#include "model/random.hpp"

namespace toplab {

std::uint64_t hashWith(std::uint64_t hash, std::initializer_list<double> values) {
  // Adding 0 turns -0 into +0.
  for (const double value : values) hash = scramble(hash ^ std::bit_cast<std::uint64_t>(value + 0));
  return hash;
}

std::uint64_t hashOfPlaces(const InstanceData& data) {
  std::uint64_t hash =
      hashWith(0, {1.0 * static_cast<int>(data.metric), data.depotScoreCounts ? 1.0 : 0.0});
  for (const Point& point : data.points)
    hash = hashWith(hash, {point.x, point.y, point.score, point.duration});
  for (const double distance : data.matrix) hash = hashWith(hash, {distance});
  return hash;
}

std::uint64_t problemKey(const Instance& instance) {
  const InstanceData& data = instance.data();
  return hashWith(hashOfPlaces(data),
                  {1.0 * data.vehicles, data.tmax, 1.0 * data.start, 1.0 * data.end, data.speed});
}

}  // namespace toplab
