#include "stats/ranks.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace toplab {

bool areTied(double a, double b) {
  return std::abs(a - b) <= 1e-11 * std::max(std::abs(a), std::abs(b));
}

Ranking rankValues(std::span<const double> values) {
  const int count = static_cast<int>(values.size());
  std::vector<int> order(count);
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](int a, int b) { return values[a] < values[b]; });
  Ranking ranking{std::vector<double>(count)};
  for (int first = 0, end = 1; first < count; first = end++) {
    while (end < count && areTied(values[order[first]], values[order[end]])) ++end;
    for (int at = first; at < end; ++at) ranking.ranks[order[at]] = (first + 1 + end) / 2.0;
    const double tied = end - first;
    ranking.tieTerm += tied * tied * tied - tied;
  }
  return ranking;
}

}  // namespace toplab
