#include "model/portable_math.hpp"

#include <array>
#include <cmath>
#include <numbers>

namespace toplab::portable {
namespace {

using std::numbers::ln2;
using std::numbers::pi;

// Taylor coefficients of asin(x) / x in powers of x squared; enough for x <= 0.5.
constexpr auto kArcsineSeries = [] {
  std::array<double, 24> series{};
  double centralBinomialShare = 1;
  for (int k = 0; k < static_cast<int>(series.size()); ++k) {
    series[k] = centralBinomialShare / (2 * k + 1);
    centralBinomialShare *= (2.0 * k + 1) / (2.0 * k + 2);
  }
  return series;
}();

}  // namespace

double sin(double radians) {
  const double halfTurns = std::floor(radians / pi + 0.5);
  const double x = radians - halfTurns * pi;
  double sum = 1;
  for (int k = 11; k >= 1; --k) sum = 1 - sum * x * x / (2 * k * (2 * k + 1));
  return std::fmod(halfTurns, 2) == 0 ? x * sum : -x * sum;
}

double cos(double radians) { return sin(pi / 2 - radians); }

double asin(double value) {
  if (value > 0.5) return pi / 2 - 2 * asin(std::sqrt((1 - value) / 2));
  const int terms = value < 0.02 ? 5 : static_cast<int>(kArcsineSeries.size());
  double sum = 0;
  for (int k = terms - 1; k >= 0; --k) sum = sum * value * value + kArcsineSeries[k];
  return value * sum;
}

double exp(double value) {
  if (value < -746) return 0;
  if (value > 710) return HUGE_VAL;
  const double doublings = std::floor(value / ln2 + 0.5);
  const double x = value - doublings * ln2;
  double sum = 1;
  for (int k = 14; k >= 1; --k) sum = 1 + sum * x / k;
  return std::ldexp(sum, static_cast<int>(doublings));
}

double log(double value) {
  int exponent = 0;
  double mantissa = std::frexp(value, &exponent);
  if (mantissa < std::numbers::sqrt2 / 2) {
    mantissa *= 2;
    --exponent;
  }
  const double x = (mantissa - 1) / (mantissa + 1);
  double sum = 0;
  for (int k = 10; k >= 0; --k) sum = sum * x * x + 1.0 / (2 * k + 1);
  return 2 * x * sum + exponent * ln2;
}

}  // namespace toplab::portable
