#include "support/instances.hpp"

namespace toplab::testing {

InstancePtr awkwardInstance(Random& random, int mostCustomers) {
  const bool isRoundTrip = random.below(2) == 0;
  const int customers = random.below(random.below(4) == 0 ? 4 : mostCustomers + 1);
  const int size = customers + (isRoundTrip ? 1 : 2);
  const bool isOnCoarseGrid = random.below(2) == 0;
  const bool hasDurations = random.below(5) == 0;
  const auto coordinate = [&] {
    return isOnCoarseGrid ? 3.0 * random.below(4) : 9 * random.unit();
  };

  InstanceData data{.name = "awkward", .vehicles = 1 + random.below(4)};
  for (int index = 0; index < size; ++index) {
    data.points.push_back(
        {coordinate(), coordinate(), 1.0 * random.below(6), hasDurations ? random.unit() : 0});
  }
  data.tmax = random.below(30);
  data.start = random.below(size);
  data.end = isRoundTrip ? data.start : (data.start + 1 + random.below(size - 1)) % size;
  const int metric = random.below(5);
  if (metric == 0) data.metric = Metric::RoundedEuclidean;
  if (metric == 1) {
    data.metric = Metric::Matrix;
    data.matrix.resize(static_cast<size_t>(size) * size);
    for (int a = 0; a < size; ++a) {
      for (int b = 0; b < a; ++b) {
        data.matrix[a * size + b] = data.matrix[b * size + a] = random.below(12);
      }
    }
  }
  return makeInstance(std::move(data));
}

InstancePtr scatteredInstance(int points, Metric metric, std::uint64_t seed) {
  Random random(seed);
  InstanceData data{
      .name = "scattered", .points = {{0, 0}, {5, 0}}, .vehicles = 3, .end = 1, .metric = metric};
  while (std::ssize(data.points) < points) {
    data.points.push_back({random.between(-30, 30), random.between(-30, 30), random.between(1, 9)});
  }
  data.tmax = 25 * Instance(data).travel(0, 1);
  return makeInstance(std::move(data));
}

}  // namespace toplab::testing
