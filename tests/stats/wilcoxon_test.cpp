#include "stats/wilcoxon.hpp"

#include <bit>
#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_floating_point.hpp>
#include <cmath>
#include <nlohmann/json.hpp>
#include <numeric>

#include "model/random.hpp"
#include "stats/ranks.hpp"
#include "support/cli.hpp"
#include "support/data.hpp"

using namespace toplab;
using Catch::Matchers::WithinRel;

namespace {

// The share of equally likely outcomes that lie at least as far from their centre as `seen`.
double shareAsExtreme(const std::vector<double>& outcomes, double seen) {
  const auto count = static_cast<double>(outcomes.size());
  const double centre = std::accumulate(outcomes.begin(), outcomes.end(), 0.0) / count;
  double extreme = 0;
  for (const double each : outcomes) extreme += std::abs(each - centre) >= std::abs(seen - centre);
  return extreme / count;
}

std::vector<double> ranksInMask(unsigned mask, int count) {
  std::vector<double> ranks;
  for (int rank = 1; rank <= count; ++rank) {
    if (mask >> (rank - 1) & 1) ranks.push_back(rank);
  }
  return ranks;
}

double rankSumOfMask(unsigned mask, int count) {
  const std::vector<double> ranks = ranksInMask(mask, count);
  return std::accumulate(ranks.begin(), ranks.end(), 0.0);
}

std::vector<double> countingFrom(double first, int count) {
  std::vector<double> values(count);
  std::iota(values.begin(), values.end(), first);
  return values;
}

}  // namespace

TEST_CASE("Wilcoxon tests and A12 match SciPy, in the far tail too") {
  const auto cases = nlohmann::json::parse(
      testing::contentOf(testing::fixturePath("wilcoxon_cases.json")))["cases"];
  REQUIRE(cases.size() == 6);
  for (const auto& each : cases) {
    CAPTURE(each["name"].get<std::string>());
    const std::vector<double> a = each["a"], b = each["b"];
    CHECK(rankSumTest(a, b).statistic == each["rank_sum"]["u"].get<double>());
    // The file has the normal approximation. For its one small case, these are the p-values of
    // SciPy's permutation_test over all splits and all signs.
    const bool isExact = a.size() <= kLargestExactSample;
    CHECK_THAT(rankSumTest(a, b).p,
               WithinRel(isExact ? 0.7871187904839809 : each["rank_sum"]["p"].get<double>(), 1e-6));
    CHECK(signedRankTest(a, b).statistic == each["signed_rank"]["w"].get<double>());
    CHECK_THAT(signedRankTest(a, b).p,
               WithinRel(isExact ? 0.900390625 : each["signed_rank"]["p"].get<double>(), 1e-6));
    CHECK_THAT(a12(a, b), WithinRel(each["a12"].get<double>(), 1e-12));
  }
}

TEST_CASE("Wilcoxon exact rank-sum p-values equal an enumeration of all splits") {
  for (const auto& [n, m] : {std::pair{1, 1}, {1, 4}, {3, 3}, {2, 7}, {6, 4}, {5, 5}}) {
    std::vector<unsigned> splits;
    std::vector<double> sums;
    for (unsigned mask = 0; mask < 1U << (n + m); ++mask) {
      if (std::popcount(mask) != n) continue;
      splits.push_back(mask);
      sums.push_back(rankSumOfMask(mask, n + m));
    }
    for (size_t split = 0; split < splits.size(); ++split) {
      const TestResult result =
          rankSumTest(ranksInMask(splits[split], n + m), ranksInMask(~splits[split], n + m));
      REQUIRE(result.basis == PValueBasis::Exact);
      REQUIRE_THAT(result.p, WithinRel(shareAsExtreme(sums, sums[split]), 1e-12));
    }
  }
}

TEST_CASE("Wilcoxon exact signed-rank p-values equal an enumeration of all signs") {
  for (int n = 1; n <= 8; ++n) {
    std::vector<double> sums(1U << n);
    for (unsigned signs = 0; signs < sums.size(); ++signs) sums[signs] = rankSumOfMask(signs, n);
    for (unsigned signs = 0; signs < sums.size(); ++signs) {
      std::vector<double> differences = countingFrom(1, n);
      for (int pair = 0; pair < n; ++pair) differences[pair] *= signs >> pair & 1 ? 1 : -1;
      const TestResult result = signedRankTest(differences, std::vector<double>(n));
      REQUIRE(result.basis == PValueBasis::Exact);
      REQUIRE_THAT(result.p, WithinRel(shareAsExtreme(sums, sums[signs]), 1e-12));
    }
  }
}

TEST_CASE("Wilcoxon tests are exact up to 30 values, and not beyond") {
  // Full separation is 2 of the C(60, 30) splits, and 2 of the 2^30 signs.
  CHECK_THAT(rankSumTest(countingFrom(1, 30), countingFrom(31, 30)).p,
             WithinRel(2 / 118264581564861424.0, 1e-12));
  CHECK(signedRankTest(countingFrom(1, 30), std::vector<double>(30)).p == std::ldexp(1, -29));
  CHECK(rankSumTest(countingFrom(1, 31), countingFrom(32, 31)).basis == PValueBasis::Normal);
  const std::vector<double> zeros(30, 0), ones(30, 1);
  CHECK_THAT(rankSumTest(zeros, ones).p, WithinRel(2 / 118264581564861424.0, 1e-12));
  CHECK(signedRankTest(ones, zeros).p == std::ldexp(1, -29));
}

TEST_CASE("Wilcoxon exact p-values with ties equal an enumeration") {
  Random random(3);
  const auto draw = [&](int count) {
    std::vector<double> values(count);
    for (double& value : values) value = random.below(4);
    return values;
  };
  const auto twiceSmallerTail = [](const std::vector<double>& sums, double seen) {
    const auto low = std::ranges::count_if(sums, [&](double sum) { return sum <= seen; });
    const auto high = std::ranges::count_if(sums, [&](double sum) { return sum >= seen; });
    return std::min(
        1.0, 2.0 * static_cast<double>(std::min(low, high)) / static_cast<double>(sums.size()));
  };
  // Over the subsets of one size, or of any.
  const auto subsetSums = [](const std::vector<double>& ranks, int size) {
    std::vector<double> sums;
    for (unsigned mask = 0; mask < 1U << ranks.size(); ++mask) {
      if (size >= 0 && std::popcount(mask) != size) continue;
      sums.push_back(0);
      for (size_t bit = 0; bit < ranks.size(); ++bit) sums.back() += (mask >> bit & 1) * ranks[bit];
    }
    return sums;
  };
  for (int trial = 0; trial < 200; ++trial) {
    const int n = 1 + random.below(6), m = trial % 2 == 0 ? n : 1 + random.below(6);
    const std::vector<double> pooled = draw(n + m), ranks = rankValues(pooled).ranks;
    CAPTURE(pooled, n);
    const std::span<const double> a = std::span(pooled).first(n), b = std::span(pooled).last(m);
    REQUIRE_THAT(rankSumTest(a, b).p,
                 WithinRel(twiceSmallerTail(subsetSums(ranks, n),
                                            std::accumulate(ranks.begin(), ranks.begin() + n, 0.0)),
                           1e-12));

    std::vector<double> sizes = draw(n + m), differences;
    for (double& size : sizes) differences.push_back(++size * (random.below(2) == 0 ? 1 : -1));
    const std::vector<double> sizeRanks = rankValues(sizes).ranks;
    double positive = 0;
    for (int pair = 0; pair < n + m; ++pair)
      positive += differences[pair] > 0 ? sizeRanks[pair] : 0;
    REQUIRE_THAT(signedRankTest(differences, std::vector<double>(n + m)).p,
                 WithinRel(twiceSmallerTail(subsetSums(sizeRanks, -1), positive), 1e-12));
  }
}

TEST_CASE("Wilcoxon's signed-rank test leans by its pairs, where A12 leans the other way") {
  // Each of a is 1 above its partner, but for one that is far below.
  std::vector<double> a = countingFrom(1, 12), b = a;
  for (size_t pair = 0; pair < a.size(); ++pair) a[pair] = (b[pair] *= 10) + 1;
  a.back() = -5;
  REQUIRE(a12(a, b) < 0.5);
  const TestResult result = signedRankTest(a, b);
  CHECK(result.p < 0.05);
  CHECK(result.isFirstHigher);
}

TEST_CASE("Wilcoxon: four differing pairs are not significant") {
  const auto run = testing::runCli({"compare", "teach-12", "--methods", "h2,h2+improve", "--runs",
                                    "20", "--seed", "2", "--test", "signed-rank", "--json"});
  const auto document = nlohmann::json::parse(run.out);
  CHECK(document["tests"][0]["p"] == 0.125);
  CHECK(document["verdict"].dump().find("significantly better") == std::string::npos);
}

TEST_CASE("Wilcoxon tests give p = 1 for samples that are equal but for rounding") {
  for (const int size : {0, 1, 2, 51}) {
    const std::vector<double> a(size, 0.3), b(size, 0.1 + 0.2);
    for (const TestResult& result : {rankSumTest(a, b), signedRankTest(a, b)}) {
      CHECK(result.p == 1);
      CHECK(result.basis == PValueBasis::AllEqual);
    }
    CHECK(a12(a, b) == 0.5);
  }
}

TEST_CASE("Holm's correction steps down, never falls, and stops at 1") {
  // Sorted: 1/64 x 4, 1/16 x 3, 5/64 x 2 (raised to the one before), 1/2 x 1.
  CHECK(holmCorrected(std::vector{0.5, 1 / 16.0, 1 / 64.0, 5 / 64.0}) ==
        std::vector{0.5, 3 / 16.0, 1 / 16.0, 3 / 16.0});
  CHECK(holmCorrected(std::vector{0.6, 0.7}) == std::vector{1.0, 1.0});
}
