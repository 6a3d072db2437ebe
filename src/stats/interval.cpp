#include "stats/interval.hpp"

#include <cmath>
#include <numbers>

#include "stats/summary.hpp"

namespace toplab {
namespace {

// For t = sqrt(degrees) tan(angle). With whole degrees it is a finite series in the cosine.
double studentChanceWithin(double angle, int degrees) {
  const double cosine = std::cos(angle);
  const bool isOdd = degrees % 2 == 1;
  double sum = 0, term = isOdd ? cosine : 1;
  for (int power = degrees % 2; power <= degrees - 2; power += 2) {
    sum += term;
    term *= cosine * cosine * (power + 1) / (power + 2);
  }
  return isOdd ? 2 / std::numbers::pi * (angle + std::sin(angle) * sum) : std::sin(angle) * sum;
}

}  // namespace

double studentBound(double chance, int degreesOfFreedom) {
  double low = 0, high = std::numbers::pi / 2;
  for (int halving = 0; halving < 56; ++halving) {
    const double middle = (low + high) / 2;
    (studentChanceWithin(middle, degreesOfFreedom) < chance ? low : high) = middle;
  }
  return std::sqrt(degreesOfFreedom) * std::tan(low);
}

std::optional<double> marginOfMean(std::span<const double> values) {
  const int count = static_cast<int>(values.size());
  if (count < 2) return std::nullopt;
  return studentBound(kConfidence, count - 1) * deviationOf(values) / std::sqrt(count);
}

}  // namespace toplab
