#include "jobs/compare/across.hpp"

#include "jobs/compare/across_figures.hpp"
#include "results/results_support.hpp"
#include "stats/interval.hpp"

using namespace toplab;
using Catch::Matchers::ContainsSubstring;
using Catch::Matchers::WithinAbs;
using Catch::Matchers::WithinRel;

// The expected values are SciPy 1.10.1's, for the scores of studyForSciPy().
namespace {

// Four methods with 2 to 5 runs, on 20 instances of Chao's set 5 and then 14 of set 6.
Comparison studyForSciPy(int instances) {
  std::string table = "instance,method,run,score\n";
  int i = 0;
  for (const auto& [stem, letters] :
       {std::pair<const char*, std::string_view>{"p5.2", "klmnopqrst"},
        {"p5.3", "klmnopqrst"},
        {"p6.2", "ghijklmn"},
        {"p6.3", "ijklmn"}}) {
    for (const char letter : letters) {
      const std::string name = fmt::format("{}.{}", stem, letter);
      for (int m = 0; m < 4 && i < instances; ++m) {
        for (int run = 0; run < 2 + m; ++run) {
          const int loss = m * m + (i * i * (7 + m) + 5 * m * i + run * (11 + 2 * m)) % 37;
          table += fmt::format("{},m{},{},{}\n", name, m, run, bestKnownNamed(name)->score - loss);
        }
      }
      ++i;
    }
  }
  return testing::comparisonOfFiles({{"study.csv", table}});
}

void checkAgainstSciPy(const std::vector<double>& ours, const std::vector<double>& theirs) {
  REQUIRE(ours.size() == theirs.size());
  for (size_t at = 0; at < ours.size(); ++at) CHECK_THAT(ours[at], WithinRel(theirs[at], 1e-9));
}

std::vector<double> holmValuesOf(const std::vector<PairAcross>& pairs) {
  std::vector<double> values(pairs.size());
  std::ranges::transform(pairs, values.begin(), &PairAcross::holm);
  return values;
}

using Stretches = std::vector<std::pair<int, int>>;

}  // namespace

TEST_CASE("across: Student's bounds are those of scipy.stats.t.ppf", "[results]") {
  for (const auto& [degrees, bound] : {std::pair{1, 12.706204736432095},
                                       {2, 4.302652729911275},
                                       {3, 3.182446305284263},
                                       {4, 2.7764451051977987},
                                       {11, 2.200985160082949},
                                       {30, 2.0422724563012373},
                                       {386, 1.9661287528932412},
                                       {1999, 1.9611514201705613}}) {
    CHECK_THAT(studentBound(0.95, degrees), WithinRel(bound, 1e-8));
  }
  CHECK_FALSE(marginOfMean(std::vector{3.0}));
}

TEST_CASE("across: mean gaps have the intervals of scipy.stats.t.interval", "[results]") {
  const std::vector<SetGaps> sets = gapsBySet(studyForSciPy(34));
  REQUIRE(sets.size() == 3);
  CHECK((sets[0].set == "Chao 5" && sets[1].set == "Chao 6" && sets[2].set == "All"));
  CHECK((sets[0].instances == 20 && sets[1].instances == 14 && sets[2].instances == 34));
  for (const auto& [set, method, low, high] :
       {std::tuple{0, 0, 1.3458221536242916, 2.2492329875468897},
        {0, 3, 2.448545782567126, 3.3490574003961333},
        {1, 0, 1.3428891484667655, 2.55597568741282},
        {1, 3, 2.5035262011355353, 3.091304557465364},
        {2, 0, 1.5152271066121545, 2.2049261441448404},
        {2, 3, 2.5784622232698062, 3.135646432014835}}) {
    const MeanGap& gap = sets[set].gaps[method];
    CHECK_THAT(gap.mean - *gap.margin, WithinRel(low, 1e-8));
    CHECK_THAT(gap.mean + *gap.margin, WithinRel(high, 1e-8));
  }
}

TEST_CASE("across: ranks and pairs are those of friedmanchisquare and wilcoxon", "[results]") {
  const Comparison study = studyForSciPy(34);
  const FriedmanResult ranks = rankAcrossInstances(study, kScore).friedman;
  checkAgainstSciPy(ranks.meanRanks,
                    {1.7352941176470589, 2.0294117647058822, 2.735294117647059, 3.5});
  checkAgainstSciPy({ranks.chiSquare, ranks.p}, {37.976470588235316, 2.8590816367064833e-08});
  const std::vector<PairAcross> pairs = pairsAcrossInstances(study);
  checkAgainstSciPy({pairs[1].result.statistic, pairs[1].result.p}, {103, 0.0008833225312386945});
  checkAgainstSciPy(holmValuesOf(pairs),
                    {0.15341882806936255, 0.0019434998966509176, 3.1249241601465205e-05,
                     0.0019434998966509176, 3.1249241601465205e-05, 0.001555464226859857});
  CHECK(stretchesAlike({0, 1, 2, 3}, pairs) == Stretches{{0, 1}});
}

TEST_CASE("across: few instances give the exact values of permutation_test", "[results]") {
  const std::vector<PairAcross> pairs = pairsAcrossInstances(studyForSciPy(12));
  checkAgainstSciPy(holmValuesOf(pairs), {0.1025390625, 0.0341796875, 0.005859375, 0.1025390625,
                                          0.037109375, 0.1025390625});
  // Each method is like its neighbours, and unlike the others.
  CHECK(stretchesAlike({0, 1, 2, 3}, pairs) == Stretches{{0, 1}, {1, 2}, {2, 3}});
  CHECK_THAT(acrossSvg(Figure::Ranks, studyForSciPy(6)), ContainsSubstring("With so few"));
}

TEST_CASE("across: the profile has the shares that NumPy counts", "[results]") {
  const Profiles profiles = profilesOf(studyForSciPy(34));
  for (const auto& [ratio, counts] : {std::pair{1.0, std::array{20, 12, 2, 0}},
                                      {1.01, {29, 28, 22, 11}},
                                      {1.03, {34, 34, 34, 33}}}) {
    for (int method = 0; method < 4; ++method) {
      const auto& steps = profiles.steps[method];
      const auto after = std::ranges::upper_bound(steps, ratio, {}, &ProfileStep::ratio);
      CHECK_THAT(34 * (after - 1)->share, WithinAbs(counts[method], 1e-9));
    }
  }
  CHECK_THAT(profiles.steps[3].back().ratio, WithinRel(1.0353692739171083, 1e-12));
}

TEST_CASE("across: a missing instance is left out, and a failure comes last", "[results]") {
  const Comparison study = testing::comparisonOfFiles(
      {{"t.csv", "instance,method,score\na,A,100\na,B,50\nb,A,\nb,B,10\nc,A,7\nd,A,0\nd,B,0\n"}});
  // On a, b and d, A has the ranks 1, 2 and 1.5. Its gaps on a and b are 0 and 100; B's 50 and 0.
  CHECK(rankAcrossInstances(study, kScore).friedman.meanRanks == std::vector{1.5, 1.5});
  const SetGaps all = gapsBySet(study).at(0);
  CHECK((all.instances == 2 && all.gaps[0].mean == 50 && all.gaps[1].mean == 25));
  CHECK(profilesOf(study).steps[0].back().share == 0.5);
  CHECK_THAT(testing::notesTextOf(study), ContainsSubstring("Missing results: B* on c") &&
                                              ContainsSubstring("3 of 4") &&
                                              ContainsSubstring("No valid run: A* on b"));
}

TEST_CASE("across: benchmarks fall into their sets", "[results]") {
  for (const auto& [name, set] : {std::pair{"p4.2.a", "Chao 4"},
                                  {"pr136_gen2_m2", "Dang"},
                                  {"cmt200b_m3", "Dang"},
                                  {"rd400-gen2-50", "OPLib 2"},
                                  {"rc101", "Solomon"},
                                  {"pr01", "Cordeau"}}) {
    CHECK(benchmarkSetOf({.best = BestKnown{.name = name}}) == set);
  }
  CHECK(benchmarkSetOf({.name = "p4.2.a"}) == "Other");
}
