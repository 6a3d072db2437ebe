#include "stats/wilcoxon.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "model/error.hpp"
#include "stats/ranks.hpp"

namespace toplab {
namespace {

// Tied values share a mean rank, which is a whole number once it is doubled.
std::vector<int> doubledInOrder(std::span<const double> ranks) {
  std::vector<int> doubled;
  doubled.reserve(ranks.size());
  for (const double rank : ranks) doubled.push_back(static_cast<int>(2 * rank));
  std::ranges::sort(doubled);
  return doubled;
}

// The chance that `count` of the ranks, drawn at random, give a statistic U of at most `u`.
double rankSumTail(std::span<const double> ranks, int count, double u) {
  const std::vector<int> doubled = doubledInOrder(ranks);
  const int total = static_cast<int>(doubled.size());
  const int most = static_cast<int>(2 * u) + count * (count + 1) -
                   std::accumulate(doubled.begin(), doubled.begin() + count, 0);
  // Entry [k][s] counts the draws of k ranks whose sum lies s above that of the k lowest.
  std::vector ways(count + 1, std::vector<double>(most + 1));
  ways[0][0] = 1;
  for (int next = 0; next < total; ++next) {
    for (int k = std::min(next + 1, count); k > std::max(0, count - (total - next)); --k) {
      const int rise = doubled[next] - doubled[k - 1];
      for (int sum = rise; sum <= most; ++sum) ways[k][sum] += ways[k - 1][sum - rise];
    }
  }
  double draws = 1;
  for (int k = 1; k <= count; ++k) draws = draws * (total - count + k) / k;
  return std::accumulate(ways[count].begin(), ways[count].end(), 0.0) / draws;
}

// The chance that the ranks, each taken or left by a coin, sum to at most `w`.
double signedRankTail(std::span<const double> ranks, double w) {
  std::vector<double> ways(static_cast<int>(2 * w) + 1);
  ways[0] = 1;
  for (const int rank : doubledInOrder(ranks)) {
    for (auto sum = std::ssize(ways) - 1; sum >= rank; --sum) ways[sum] += ways[sum - rank];
  }
  return std::ldexp(std::accumulate(ways.begin(), ways.end(), 0.0),
                    -static_cast<int>(ranks.size()));
}

// erfc keeps its precision far into the tail, where 1 - cdf would give 0.
double normalTwoSidedP(double distance, double variance) {
  return std::erfc(std::max(0.0, distance) / std::sqrt(2 * variance));
}

struct MannWhitney {
  double u;
  Ranking ranking;
};

MannWhitney mannWhitney(std::span<const double> a, std::span<const double> b) {
  std::vector<double> pooled(a.begin(), a.end());
  pooled.insert(pooled.end(), b.begin(), b.end());
  const Ranking ranking = rankValues(pooled);
  const auto n = static_cast<double>(a.size());
  const auto first = ranking.ranks.begin();
  return {std::accumulate(first, first + std::ssize(a), 0.0) - n * (n + 1) / 2, ranking};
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
  const auto [u, ranking] = mannWhitney(a, b);
  const double tieTerm = ranking.tieTerm;
  const int n = static_cast<int>(a.size()), m = static_cast<int>(b.size());
  const double pairs = 1.0 * n * m, total = n + m;
  if (pairs == 0 || tieTerm == total * total * total - total) return {.statistic = u};
  const bool isFirstHigher = u > pairs / 2;
  if (std::max(n, m) <= kLargestExactSample) {
    // Ties make the two tails differ, unless the samples are of one size.
    const double tail = n == m ? rankSumTail(ranking.ranks, n, std::min(u, pairs - u))
                               : std::min(rankSumTail(ranking.ranks, n, u),
                                          rankSumTail(ranking.ranks, m, pairs - u));
    return {u, std::min(1.0, 2 * tail), PValueBasis::Exact, isFirstHigher};
  }
  const double variance = pairs / 12 * (total + 1 - tieTerm / (total * (total - 1)));
  return {u, normalTwoSidedP(std::abs(u - pairs / 2) - 0.5, variance), PValueBasis::Normal,
          isFirstHigher};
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
  const bool isFirstHigher = positive > all / 2;
  if (n <= kLargestExactSample) {
    return {w, std::min(1.0, 2 * signedRankTail(ranking.ranks, w)), PValueBasis::Exact,
            isFirstHigher};
  }
  const double variance = all * (2 * n + 1) / 12 - ranking.tieTerm / 48;
  return {w, normalTwoSidedP(all / 2 - w, variance), PValueBasis::Normal, isFirstHigher};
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
