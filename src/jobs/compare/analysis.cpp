#include "jobs/compare/analysis.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "stats/ranks.hpp"
#include "stats/summary.hpp"

namespace toplab {

std::optional<int> PairTest::winner() const {
  if (holm >= kSignificance) return std::nullopt;
  return result.isFirstHigher ? a : b;
}

std::vector<PairTest> pairTests(const InstanceResults& results, Quantity quantity, Wilcoxon test) {
  std::vector<PairTest> tests;
  std::vector<double> pValues;
  for (int a = 0; a < std::ssize(results.samples); ++a) {
    for (int b = a + 1; b < std::ssize(results.samples); ++b) {
      const Sample &first = results.samples[a], &second = results.samples[b];
      const std::span<const double> x = first.values(quantity), y = second.values(quantity);
      if (x.empty() || y.empty()) continue;
      const bool arePaired = x.size() == y.size() && first.failed == second.failed;
      const Wilcoxon kind = arePaired ? test : Wilcoxon::RankSum;
      const TestResult result =
          kind == Wilcoxon::RankSum ? rankSumTest(x, y) : signedRankTest(x, y);
      tests.push_back({.a = a, .b = b, .kind = kind, .result = result, .effect = a12(x, y)});
      pValues.push_back(result.p);
    }
  }
  const std::vector<double> corrected = holmCorrected(pValues);
  for (size_t each = 0; each < tests.size(); ++each) tests[each].holm = corrected[each];
  return tests;
}

std::vector<double> meansOn(const InstanceResults& results, Quantity quantity) {
  std::vector<double> means;
  means.reserve(results.samples.size());
  for (const Sample& sample : results.samples) {
    const std::span<const double> values = sample.values(quantity);
    means.push_back(values.empty() ? kNoMean : meanOf(values));
  }
  return means;
}

std::optional<int> soleHighest(const std::vector<double>& values) {
  const auto highest = std::ranges::max_element(values);
  if (values.empty() || *highest == kNoMean) return std::nullopt;
  if (std::ranges::count_if(values, [&](double each) { return areTied(each, *highest); }) != 1) {
    return std::nullopt;
  }
  return static_cast<int>(highest - values.begin());
}

std::string pValueText(double p) {
  if (p < 1e-300) return "<1e-300";
  if (p < 0.001) return fmt::format("{:.1e}", p);
  // Near the threshold, two digits would round 0.0496 up to it.
  return fmt::format("{:.{}f}", p, p < 0.1 ? 4 : 2);
}

}  // namespace toplab
