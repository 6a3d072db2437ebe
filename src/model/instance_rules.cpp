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

void requireWellFormedRules(const Point& point, int number) {
  if (!isCoordinate(point.open) || !(isCoordinate(point.close) || point.close == HUGE_VAL)) {
    throw InputError(fmt::format("Point {} is open from {} to {}; times must be within ±{:g}.",
                                 number, point.open, point.close, kMaxMagnitude));
  }
  if (point.close < point.open) {
    throw InputError(fmt::format("Point {} closes at {}, before it opens at {}.", number,
                                 point.close, point.open));
  }
  if (point.required && point.excluded) {
    throw InputError(fmt::format("Point {} is both required and excluded.", number));
  }
}

void requireWellFormedDay(const InstanceData& data) {
  if (data.endsAnywhere && data.end != data.start) {
    throw InputError(
        fmt::format("Routes cannot end both anywhere and at point {}.", data.end + 1LL));
  }
  if (!data.departure) return;
  if (!(*data.departure >= 0 && *data.departure < 24)) {
    throw InputError(
        fmt::format("The departure must be an hour of the day, from 0 to below 24, "
                    "but is {}.",
                    *data.departure));
  }
  if (data.speed == 0) {
    throw InputError("A departure time needs a budget in hours, and so a speed.");
  }
}

void requireWellFormedMatrix(const std::vector<double>& matrix, size_t size) {
  for (size_t cell = 0; cell < matrix.size(); ++cell) {
    if (isAmount(matrix[cell]) || matrix[cell] == HUGE_VAL) continue;
    rejectAmount(fmt::format("The distance from point {} to {}", cell / size + 1, cell % size + 1),
                 matrix[cell]);
  }
}

}  // namespace

RulesInUse rulesIn(const InstanceData& data) {
  RulesInUse rules{.openEnd = data.endsAnywhere};
  for (const Point& point : data.points) {
    rules.windows |= point.hasWindow();
    rules.required |= point.required;
    rules.excluded |= point.excluded;
  }
  const size_t size = data.matrix.empty() ? 0 : data.points.size();
  for (size_t row = 0; row < size; ++row) {
    for (size_t column = 0; column < row; ++column) {
      const double there = data.matrix[row * size + column],
                   back = data.matrix[column * size + row];
      rules.asymmetry |= there != back;
      rules.missingLegs |= there == HUGE_VAL || back == HUGE_VAL;
    }
  }
  return rules;
}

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
    requireWellFormedRules(data.points[index], static_cast<int>(index) + 1);
  }
  requireWellFormedDay(data);
  const size_t expected = data.metric == Metric::Matrix ? size * size : 0;
  if (data.matrix.size() != expected) {
    throw InputError(fmt::format("The distance matrix should have {} entries, but has {}.",
                                 expected, data.matrix.size()));
  }
  requireWellFormedMatrix(data.matrix, size);
}

}  // namespace toplab
