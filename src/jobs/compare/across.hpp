#pragma once

#include "jobs/compare/gap_reference.hpp"
#include "stats/friedman.hpp"
#include "stats/profile.hpp"

/// Statistics over instances. An instance counts once, by each method's mean on it, and only where
/// all the methods in question have runs. One without a valid run there comes last.
namespace toplab {

/// The finished instances on which every entrant has runs.
std::vector<const InstanceResults*> sharedInstances(const Comparison& comparison);

/// "Chao 4", "Dang", "OPLib 2", "Solomon", "Cordeau" or "Other".
std::string benchmarkSetOf(const InstanceResults& results);

struct MeanGap {
  int entrant = 0;
  double mean = 0;               ///< In percent.
  std::optional<double> margin;  ///< Half of the 95% confidence interval.
};

struct SetGaps {
  std::string set;
  int instances = 0;
  std::vector<MeanGap> gaps;  ///< Of the entrants that have runs in the set.
  std::vector<GapBasis> references;
};

inline constexpr const char* kAllSets = "All";
/// By the sets' names. If there are several, all instances together come last.
std::vector<SetGaps> gapsBySet(const Comparison& comparison);

struct Profiles {
  int instances = 0;
  std::vector<std::vector<ProfileStep>> steps;  ///< For each entrant.
};
Profiles profilesOf(const Comparison& comparison);

struct RanksAcross {
  int instances = 0;
  std::vector<int> entrants;  ///< Those for which the quantity is known, in the test's order.
  FriedmanResult friedman;

  bool canBeTested() const { return instances > 1 && entrants.size() > 1; }
};
RanksAcross rankAcrossInstances(const Comparison& comparison, Quantity quantity);

/// The signed-rank test of two methods' gaps, with an instance as a pair.
struct PairAcross {
  int a = 0, b = 0;
  int wins = 0, losses = 0;  ///< Of a.
  TestResult result;         ///< The first is higher when a has the smaller gaps.
  double holm = 1;           ///< Corrected over all pairs of methods.
};
std::vector<PairAcross> pairsAcrossInstances(const Comparison& comparison);

/// The longest stretches of `order` in which no pair differs significantly: first and last place.
std::vector<std::pair<int, int>> stretchesAlike(const std::vector<int>& order,
                                                const std::vector<PairAcross>& pairs);

}  // namespace toplab
