#include "stats/wilcoxon.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>

#include "model/error.hpp"
#include "stats/ranks.hpp"

namespace toplab {
namespace {

// Entry k is the number of equally likely outcomes whose statistic is k.
using OutcomeCounts = std::vector<std::int64_t>;

// The coefficients of the Gaussian binomial: the product of (1 - x^(m + i)) / (1 - x^i).
OutcomeCounts rankSumCounts(int n, int m) {
  OutcomeCounts counts(n * m + 1);
  counts[0] = 1;
  for (int i = 1; i <= n; ++i) {
    for (int u = n * m; u >= m + i; --u) counts[u] -= counts[u - m - i];
    for (int u = i; u <= n * m; ++u) counts[u] += counts[u - i];
  }
  return counts;
}

// The number of subsets of 1..n with each sum.
OutcomeCounts signedRankCounts(int n) {
  OutcomeCounts counts(n * (n + 1) / 2 + 1);
  counts[0] = 1;
  for (int rank = 1; rank <= n; ++rank) {
    for (int sum = n * (n + 1) / 2; sum >= rank; --sum) counts[sum] += counts[sum - rank];
  }
  return counts;
}

// Both distributions are symmetric, so two sides are twice the lower tail.
double exactTwoSidedP(const OutcomeCounts& counts, double lowerStatistic) {
  const auto tailEnd = counts.begin() + static_cast<int>(lowerStatistic) + 1;
  const double tail = std::accumulate(counts.begin(), tailEnd, 0.0);
  return std::min(1.0, 2 * tail / std::accumulate(counts.begin(), counts.end(), 0.0));
}

// erfc keeps its precision far into the tail, where 1 - cdf would give 0.
double normalTwoSidedP(double distance, double variance) {
  return std::erfc(std::max(0.0, distance) / std::sqrt(2 * variance));
}

struct MannWhitney {
  double u, tieTerm;
};

MannWhitney mannWhitney(std::span<const double> a, std::span<const double> b) {
  std::vector<double> pooled(a.begin(), a.end());
  pooled.insert(pooled.end(), b.begin(), b.end());
  const Ranking ranking = rankValues(pooled);
  const auto n = static_cast<double>(a.size());
  const auto first = ranking.ranks.begin();
  return {std::accumulate(first, first + std::ssize(a), 0.0) - n * (n + 1) / 2, ranking.tieTerm};
}

}  // namespace

const char* idOf(Wilcoxon test) { return test == Wilcoxon::RankSum ? "rank-sum" : "signed-rank"; }

Wilcoxon parseWilcoxon(std::string_view id) {
  for (const Wilcoxon test : {Wilcoxon::RankSum, Wilcoxon::SignedRank}) {
    if (id == idOf(test)) return test;
  }
  throw InputError(
      fmt::format("There is no test \"{}\". The tests are rank-sum and signed-rank.", id));
}

TestResult rankSumTest(std::span<const double> a, std::span<const double> b) {
  const auto [u, tieTerm] = mannWhitney(a, b);
  const int n = static_cast<int>(a.size()), m = static_cast<int>(b.size());
  const double pairs = 1.0 * n * m, total = n + m;
  if (pairs == 0 || tieTerm == total * total * total - total) return {.statistic = u};
  if (tieTerm == 0 && std::max(n, m) <= kLargestExactSample) {
    return {u, exactTwoSidedP(rankSumCounts(n, m), std::min(u, pairs - u)), PValueBasis::Exact};
  }
  const double variance = pairs / 12 * (total + 1 - tieTerm / (total * (total - 1)));
  return {u, normalTwoSidedP(std::abs(u - pairs / 2) - 0.5, variance), PValueBasis::Normal};
}

TestResult signedRankTest(std::span<const double> a, std::span<const double> b) {
  if (a.size() != b.size()) throw std::logic_error("the signed-rank test needs pairs");
  std::vector<double> sizes;
  std::vector<bool> isPositive;
  for (size_t pair = 0; pair < a.size(); ++pair) {
    if (areTied(a[pair], b[pair])) continue;
    sizes.push_back(std::abs(a[pair] - b[pair]));
    isPositive.push_back(a[pair] > b[pair]);
  }
  if (sizes.empty()) return {};
  const Ranking ranking = rankValues(sizes);
  const int n = static_cast<int>(sizes.size());
  double positive = 0;
  for (int pair = 0; pair < n; ++pair) positive += isPositive[pair] ? ranking.ranks[pair] : 0;
  const double all = n * (n + 1.0) / 2, w = std::min(positive, all - positive);
  if (ranking.tieTerm == 0 && n <= kLargestExactSample) {
    return {w, exactTwoSidedP(signedRankCounts(n), w), PValueBasis::Exact};
  }
  const double variance = all * (2 * n + 1) / 12 - ranking.tieTerm / 48;
  return {w, normalTwoSidedP(all / 2 - w, variance), PValueBasis::Normal};
}

double a12(std::span<const double> a, std::span<const double> b) {
  if (a.empty() || b.empty()) return 0.5;
  return mannWhitney(a, b).u / static_cast<double>(a.size() * b.size());
}

const char* effectSizeWord(double effect) {
  const double size = std::max(effect, 1 - effect);
  if (size < 0.56) return "negligible";
  if (size < 0.64) return "small";
  return size < 0.71 ? "medium" : "large";
}

std::vector<double> holmCorrected(std::span<const double> pValues) {
  std::vector<int> order(pValues.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](int a, int b) { return pValues[a] < pValues[b]; });
  std::vector<double> corrected(pValues.size());
  int remaining = static_cast<int>(order.size());
  double highest = 0;
  for (const int test : order) {
    highest = std::max(highest, std::min(1.0, remaining-- * pValues[test]));
    corrected[test] = highest;
  }
  return corrected;
}

}  // namespace toplab
