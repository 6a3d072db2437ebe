#include "stats/friedman.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "stats/ranks.hpp"

namespace toplab {

// Climbs from 1 or 0 degrees, two at a time: Q(a + 1, x) = Q(a, x) + x^a e^-x / Gamma(a + 1).
double chiSquareTail(double value, int degreesOfFreedom) {
  const double x = value / 2;
  const bool isOdd = degreesOfFreedom % 2 == 1;
  double tail = isOdd ? std::erfc(std::sqrt(x)) : 0;
  double term = std::exp(-x) * (isOdd ? 2 * std::sqrt(x / std::numbers::pi) : 1);
  for (int degrees = degreesOfFreedom % 2; degrees < degreesOfFreedom; degrees += 2) {
    tail += term;
    term *= x / (degrees / 2.0 + 1);
  }
  return std::min(1.0, tail);
}

FriedmanResult friedmanTest(const std::vector<std::vector<double>>& values) {
  if (values.empty()) return {};
  const int k = static_cast<int>(values.front().size());
  const auto n = static_cast<double>(values.size());
  FriedmanResult result{.meanRanks = std::vector<double>(k), .degreesOfFreedom = k - 1};
  double tieTerm = 0;
  for (const std::vector<double>& block : values) {
    const Ranking ranking = rankValues(block);
    for (int each = 0; each < k; ++each) result.meanRanks[each] += k + 1 - ranking.ranks[each];
    tieTerm += ranking.tieTerm;
  }
  double squares = 0;
  for (double& rank : result.meanRanks) {
    rank /= n;
    squares += (rank - (k + 1) / 2.0) * (rank - (k + 1) / 2.0);
  }
  const double untied = n * (k * k * k - k) - tieTerm;
  if (untied == 0) return result;
  result.chiSquare = 12 * n * n * (k - 1) * squares / untied;
  result.p = chiSquareTail(result.chiSquare, k - 1);
  return result;
}

}  // namespace toplab
