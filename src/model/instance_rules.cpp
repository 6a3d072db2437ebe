#include "model/instance_rules.hpp"

#include <fmt/core.h>

#include "model/error.hpp"
#include "model/limits.hpp"

namespace toplab {
namespace {

// Both are false for NaN.
bool isCoordinate(double value) { return std::abs(value) <= kMaxMagnitude; }
bool isAmount(double value) { return value >= 0 && value <= kMaxMagnitude; }

[[noreturn]] void rejectAmount(const std::string& what, double value) {
  throw InputError(
      fmt::format("{} must be a number from 0 to {:g}, but is {}.", what, kMaxMagnitude, value));
}

void requireWellFormedPoint(const Point& point, int number, Metric metric) {
  if (!isCoordinate(point.x) || !isCoordinate(point.y)) {
    throw InputError(fmt::format("Point {} lies at ({}, {}); coordinates must be within ±{:g}.",
                                 number, point.x, point.y, kMaxMagnitude));
  }
  if (metric == Metric::GreatCircle && (std::abs(point.y) > 90 || std::abs(point.x) > 360)) {
    throw InputError(fmt::format("Point {} is not on the Earth: latitude {}, longitude {}.", number,
                                 point.y, point.x));
  }
  if (!isAmount(point.score)) {
    rejectAmount(fmt::format("The score of point {}", number), point.score);
  }
  if (!isAmount(point.duration)) {
    rejectAmount(fmt::format("The visit duration of point {}", number), point.duration);
  }
}

void requireSymmetricMatrix(const std::vector<double>& matrix, size_t size) {
  for (size_t row = 0; row < size; ++row) {
    for (size_t column = 0; column <= row; ++column) {
      const double there = matrix[row * size + column];
      const double back = matrix[column * size + row];
      if (!isAmount(there)) {
        rejectAmount(fmt::format("The distance from point {} to {}", row + 1, column + 1), there);
      }
      if (there != back) {
        throw InputError(fmt::format(
            "The distance matrix is asymmetric: from point {} to {} is {}, but back is {}.",
            row + 1, column + 1, there, back));
      }
    }
  }
}

}  // namespace

void requireWellFormed(const InstanceData& data) {
  const size_t size = data.points.size();
  if (size < 1 || size > kMaxPoints) {
    throw InputError(
        fmt::format("An instance needs 1 to {} points, but this has {}.", kMaxPoints, size));
  }
  if (data.vehicles < 1 || data.vehicles > kMaxVehicles) {
    throw InputError(fmt::format("The number of vehicles must be from 1 to {}, but is {}.",
                                 kMaxVehicles, data.vehicles));
  }
  if (!isAmount(data.tmax)) rejectAmount("The budget", data.tmax);
  if (!isAmount(data.speed)) rejectAmount("The speed", data.speed);
  if (data.speed > 0 && data.speed < 1 / kMaxMagnitude) {
    throw InputError(fmt::format("A speed of {} is too small to travel at.", data.speed));
  }
  for (const int depot : {data.start, data.end}) {
    if (depot < 0 || depot >= static_cast<int>(size)) {
      throw InputError(fmt::format("The start and the end must be among points 1 to {}, not {}.",
                                   size, depot + 1LL));
    }
  }
  for (size_t index = 0; index < size; ++index) {
    requireWellFormedPoint(data.points[index], static_cast<int>(index) + 1, data.metricOfPlaces());
  }
  const size_t expected = data.metric == Metric::Matrix ? size * size : 0;
  if (data.matrix.size() != expected) {
    throw InputError(fmt::format("The distance matrix should have {} entries, but has {}.",
                                 expected, data.matrix.size()));
  }
  if (data.metric == Metric::Matrix) requireSymmetricMatrix(data.matrix, size);
}

}  // namespace toplab
