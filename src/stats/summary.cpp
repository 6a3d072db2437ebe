#include "stats/summary.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

namespace toplab {
namespace {

double quantileOfSorted(const std::vector<double>& sorted, double share) {
  const double place = share * static_cast<double>(sorted.size() - 1);
  const double below = sorted[static_cast<size_t>(std::floor(place))];
  const double above = sorted[static_cast<size_t>(std::ceil(place))];
  return below + (above - below) * (place - std::floor(place));
}

}  // namespace

double meanOf(std::span<const double> values) {
  if (values.empty()) return 0;
  // Summing could round the mean of equal values away from them, and give them a spread.
  if (std::equal(values.begin() + 1, values.end(), values.begin())) return values.front();
  return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

double deviationOf(std::span<const double> values) {
  if (values.size() < 2) return 0;
  const double mean = meanOf(values);
  double squares = 0;
  for (const double value : values) squares += (value - mean) * (value - mean);
  return std::sqrt(squares / static_cast<double>(values.size() - 1));
}

double highestOf(std::span<const double> values) {
  double highest = 0;
  for (const double value : values) highest = std::max(highest, value);
  return highest;
}

Summary summarise(std::span<const double> values) {
  if (values.empty()) return {};
  std::vector<double> sorted(values.begin(), values.end());
  std::sort(sorted.begin(), sorted.end());
  Summary summary{.count = static_cast<int>(sorted.size()),
                  .min = sorted.front(),
                  .max = sorted.back(),
                  .mean = meanOf(sorted),
                  .median = quantileOfSorted(sorted, 0.5),
                  .lowerQuartile = quantileOfSorted(sorted, 0.25),
                  .upperQuartile = quantileOfSorted(sorted, 0.75)};
  summary.sd = deviationOf(sorted);
  const double reach = 1.5 * (summary.upperQuartile - summary.lowerQuartile);
  summary.lowerWhisker =
      *std::lower_bound(sorted.begin(), sorted.end(), summary.lowerQuartile - reach);
  summary.upperWhisker =
      *(std::upper_bound(sorted.begin(), sorted.end(), summary.upperQuartile + reach) - 1);
  return summary;
}

}  // namespace toplab
