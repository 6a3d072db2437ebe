#include "io/matrix/matrix_layout.hpp"

#include <algorithm>

#include "model/limits.hpp"
#include "model/random.hpp"

namespace toplab {
namespace {

/// Moves two points part of the way towards being `wanted` apart.
void relaxPair(Point& a, Point& b, double wanted, double step) {
  const double dx = a.x - b.x;
  const double dy = a.y - b.y;
  const double apart = std::sqrt(dx * dx + dy * dy);
  if (apart < 1e-12) return;
  const double shift = step * (apart - wanted) / (2 * apart);
  a.x -= shift * dx;
  a.y -= shift * dy;
  b.x += shift * dx;
  b.y += shift * dy;
}

}  // namespace

// Stress minimisation by stochastic gradient descent, after Zheng, Pawar and Goodman (2019).
const char* layOutFromMatrix(InstanceData& data) {
  constexpr int kRounds = 60;
  constexpr int kPairsForEachPoint = 40;
  const int size = static_cast<int>(data.points.size());
  Random random(1);
  for (Point& point : data.points) {
    point.x = random.unit();
    point.y = random.unit();
  }
  double step = 1;
  for (int round = 0; round < kRounds; ++round, step *= 0.92) {
    for (int pair = 0; pair < size * kPairsForEachPoint; ++pair) {
      const size_t a = random.below(size);
      const size_t b = random.below(size);
      const double trip = data.matrix[a * size + b];
      if (trip != HUGE_VAL) relaxPair(data.points[a], data.points[b], trip, step);
    }
  }
  for (Point& point : data.points) {
    for (double* value : {&point.x, &point.y}) {
      *value = std::clamp(std::round(*value * 1e4) / 1e4, -kMaxMagnitude, kMaxMagnitude);
    }
  }
  return kSketchedMapWarning;
}

}  // namespace toplab
