#pragma once

#include <span>
#include <string_view>
#include <vector>

namespace toplab {

enum class Wilcoxon { RankSum, SignedRank };

/// "rank-sum" or "signed-rank".
const char* idOf(Wilcoxon test);
/// Throws InputError on an unknown id.
Wilcoxon parseWilcoxon(std::string_view id);

/// Samples up to this size use the exact distribution of their ranks, with any ties.
inline constexpr int kLargestExactSample = 30;

enum class PValueBasis {
  Exact,
  Normal,    ///< The normal approximation, corrected for ties.
  AllEqual,  ///< There is no difference to rank, so p is 1.
};

struct TestResult {
  double statistic = 0;
  double p = 1;  ///< Two-sided.
  PValueBasis basis = PValueBasis::AllEqual;
  bool isFirstHigher = false;  ///< The side that the test leans to.
};

/// For independent samples. The statistic is U of `a`. The approximation corrects for continuity.
TestResult rankSumTest(std::span<const double> a, std::span<const double> b);

/// For pairs (a[i], b[i]), of which equal ones are dropped. The statistic is the smaller of the two
/// sums of ranks. The approximation does not correct for continuity.
TestResult signedRankTest(std::span<const double> a, std::span<const double> b);

/// Vargha and Delaney's A12: the chance that a value of `a` beats one of `b`, ties counting half.
double a12(std::span<const double> a, std::span<const double> b);

/// "negligible", "small", "medium" or "large", by Vargha and Delaney's thresholds.
const char* effectSizeWord(double effect);

/// Holm's step-down correction for a family of tests, in the order given.
std::vector<double> holmCorrected(std::span<const double> pValues);

}  // namespace toplab
