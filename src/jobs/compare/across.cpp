#include "jobs/compare/across.hpp"

#include <algorithm>
#include <map>

#include "io/text/scan.hpp"
#include "jobs/compare/analysis.hpp"
#include "stats/interval.hpp"
#include "stats/ranks.hpp"
#include "stats/summary.hpp"

namespace toplab {
namespace {

using Instances = std::vector<const InstanceResults*>;

// For each entrant and instance, 100 less the gap. Tests use this, since two gaps near 0 would not
// be seen to tie.
std::vector<std::vector<double>> percentsReached(const Instances& instances, int entrants) {
  std::vector percents(entrants, std::vector<double>(instances.size()));
  for (size_t place = 0; place < instances.size(); ++place) {
    const double reference = referenceScoreOf(*instances[place]);
    for (int entrant = 0; entrant < entrants && reference != 0; ++entrant)
      percents[entrant][place] =
          100 * meanOf(instances[place]->samples[entrant].scores) / reference;
  }
  return percents;
}

Instances withSomeScore(Instances instances) {
  std::erase_if(instances, [](const InstanceResults* each) { return !hasScoreToReach(*each); });
  return instances;
}

SetGaps gapsOfSet(std::string name, Instances instances, int entrants) {
  SetGaps set{std::move(name)};
  for (int entrant = 0; entrant < entrants; ++entrant) {
    const auto hasRuns = [&](const InstanceResults* each) {
      return each->samples[entrant].runs() > 0;
    };
    if (std::ranges::any_of(instances, hasRuns)) set.gaps.push_back({entrant});
  }
  std::erase_if(instances, [&](const InstanceResults* each) {
    return std::ranges::any_of(
        set.gaps, [&](const MeanGap& gap) { return each->samples[gap.entrant].runs() == 0; });
  });
  set.instances = static_cast<int>(instances.size());
  set.references = gapReferencesOf(instances);
  std::vector<std::vector<double>> reached = percentsReached(instances, entrants);
  for (MeanGap& gap : set.gaps) {
    std::vector<double>& gaps = reached[gap.entrant];
    for (double& each : gaps) each = 100 - each;
    gap.mean = meanOf(gaps);
    gap.margin = marginOfMean(gaps);
  }
  return set;
}

}  // namespace

Instances sharedInstances(const Comparison& comparison) {
  Instances instances = comparison.finished();
  std::erase_if(instances, [](const InstanceResults* each) { return !each->hasEveryEntrant(); });
  return instances;
}

std::string benchmarkSetOf(const InstanceResults& results) {
  const std::string_view name = results.benchmark();
  if (name.size() < 4) return "Other";
  if (name[0] == 'p' && name[2] == '.') return std::string("Chao ") + name[1];
  if (const size_t at = name.find("-gen"); at != name.npos)
    return "OPLib " + std::string(name.substr(at + 4, 1));
  const std::string_view stem = name.substr(0, name.find_first_of("_ .-"));
  const std::string_view letters = stem.substr(0, stem.find_first_of("0123456789"));
  if (isOneOf(letters, "c r rc")) return "Solomon";
  return letters == "pr" && name.find("_gen") == name.npos ? "Cordeau" : "Dang";
}

std::vector<SetGaps> gapsBySet(const Comparison& comparison) {
  const Instances instances = withSomeScore(comparison.finished());
  const int entrants = static_cast<int>(comparison.entrants.size());
  std::map<std::pair<bool, std::string>, Instances> members;
  for (const InstanceResults* each : instances) {
    const std::string set = benchmarkSetOf(*each);
    members[{set == "Other", set}].push_back(each);
  }
  std::vector<SetGaps> sets;
  sets.reserve(members.size() + 1);
  for (const auto& [key, list] : members) sets.push_back(gapsOfSet(key.second, list, entrants));
  if (members.size() > 1) sets.push_back(gapsOfSet(kAllSets, instances, entrants));
  if (sets.size() == 1 && sets[0].set == "Other") sets[0].set = kAllSets;
  std::erase_if(sets, [](const SetGaps& set) { return set.instances == 0; });
  return sets;
}

Profiles profilesOf(const Comparison& comparison) {
  std::vector<std::vector<double>> means;
  for (const InstanceResults* each : withSomeScore(sharedInstances(comparison)))
    means.push_back(meansOn(*each, kScore));
  return {static_cast<int>(means.size()), performanceProfiles(means)};
}

RanksAcross rankAcrossInstances(const Comparison& comparison, Quantity quantity) {
  const Instances instances = sharedInstances(comparison);
  RanksAcross ranks{static_cast<int>(instances.size())};
  for (int entrant = 0; entrant < std::ssize(comparison.entrants) && ranks.instances > 0;
       ++entrant) {
    const auto isKnown = [&](const InstanceResults* each) {
      return each->samples[entrant].values(quantity).size() == each->samples[entrant].scores.size();
    };
    if (std::ranges::all_of(instances, isKnown)) ranks.entrants.push_back(entrant);
  }
  if (ranks.entrants.empty()) return ranks;
  std::vector<std::vector<double>> blocks;
  for (const InstanceResults* each : instances) {
    const std::vector<double> means = meansOn(*each, quantity);
    std::vector<double>& block = blocks.emplace_back();
    for (const int entrant : ranks.entrants) block.push_back(means[entrant]);
  }
  ranks.friedman = friedmanTest(blocks);
  return ranks;
}

std::vector<PairAcross> pairsAcrossInstances(const Comparison& comparison) {
  const int entrants = static_cast<int>(comparison.entrants.size());
  const auto reached = percentsReached(sharedInstances(comparison), entrants);
  std::vector<PairAcross> pairs;
  std::vector<double> pValues;
  for (int a = 0; a < entrants && !reached[0].empty(); ++a) {
    for (int b = a + 1; b < entrants; ++b) {
      PairAcross pair{.a = a, .b = b, .result = signedRankTest(reached[a], reached[b])};
      for (size_t at = 0; at < reached[a].size(); ++at) {
        if (!areTied(reached[a][at], reached[b][at]))
          ++(reached[a][at] > reached[b][at] ? pair.wins : pair.losses);
      }
      pValues.push_back(pairs.emplace_back(pair).result.p);
    }
  }
  const std::vector<double> corrected = holmCorrected(pValues);
  for (size_t each = 0; each < pairs.size(); ++each) pairs[each].holm = corrected[each];
  return pairs;
}

std::vector<std::pair<int, int>> stretchesAlike(const std::vector<int>& order,
                                                const std::vector<PairAcross>& pairs) {
  const auto areAlike = [&](int first, int last) {
    const auto stretch = std::span(order).subspan(first, last - first + 1);
    return std::ranges::none_of(pairs, [&](const PairAcross& pair) {
      return pair.holm < kSignificance && std::ranges::count(stretch, pair.a) > 0 &&
             std::ranges::count(stretch, pair.b) > 0;
    });
  };
  std::vector<std::pair<int, int>> stretches;
  for (int first = 0; first < std::ssize(order); ++first) {
    int last = first;
    while (last + 1 < std::ssize(order) && areAlike(first, last + 1)) ++last;
    if (last > first && (stretches.empty() || last > stretches.back().second))
      stretches.emplace_back(first, last);
  }
  return stretches;
}

}  // namespace toplab
