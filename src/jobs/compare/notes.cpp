#include "jobs/compare/notes.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <climits>
#include <functional>
#include <set>

#include "model/text.hpp"
#include "stats/summary.hpp"

namespace toplab {
namespace {

// One method's runs over some instances.
struct RunTally {
  int runs = 0, failed = 0, fewest = INT_MAX, most = 0;
  std::vector<std::string> missing, withoutValid, aboveOptimum, aboveBound;
};

double mostPossibleOn(const InstanceResults& results) {
  if (results.best && results.best->isOptimal) return results.best->score;
  if (results.bound) return results.bound->score;
  return results.instance ? results.instance->reachableScore() : HUGE_VAL;
}

RunTally tallyOf(const std::vector<const InstanceResults*>& instances, size_t entrant) {
  RunTally tally;
  for (const InstanceResults* each : instances) {
    const Sample& sample = each->samples[entrant];
    if (sample.runs() == 0) {
      tally.missing.push_back(each->name);
      continue;
    }
    tally.runs += sample.runs();
    tally.failed += static_cast<int>(sample.failed.size());
    tally.fewest = std::min(tally.fewest, sample.runs());
    tally.most = std::max(tally.most, sample.runs());
    if (sample.scores.empty()) {
      tally.withoutValid.push_back(each->name);
    } else if (!sample.isVerified() && highestOf(sample.scores) > mostPossibleOn(*each) + 0.01) {
      (each->bound ? tally.aboveBound : tally.aboveOptimum).push_back(each->name);
    }
  }
  return tally;
}

class CaveatWriter {
 public:
  CaveatWriter(const Comparison& comparison, const std::vector<const InstanceResults*>& instances)
      : entrants_(comparison.entrants), instances_(instances) {
    for (size_t entrant = 0; entrant < entrants_.size(); ++entrant)
      tallies_.push_back(tallyOf(instances, entrant));
  }

  std::vector<std::string> write(Scope scope) {
    const bool isAcross = scope == Scope::Across && instances_.size() > 1;
    std::vector<std::string> unverified;
    for (const Entrant& entrant : entrants_) {
      if (!entrant.isVerified) unverified.push_back(entrant.id);
    }
    if (!unverified.empty()) {
      caveats_.push_back(
          fmt::format("* Unverified: {} came as bare scores, with no routes to check.",
                      spokenList(unverified)));
    }
    say("Scores above the proven optimum or all that is in reach, which cannot be right: {}.",
        [](const Entrant& entrant, const RunTally& tally) {
          return on(entrant, tally.aboveOptimum);
        });
    say("Scores above a proven upper bound, which cannot be right: {}.",
        [](const Entrant& entrant, const RunTally& tally) {
          return on(entrant, tally.aboveBound);
        });
    say("Runs that miss a required point are not valid, and are left out: {}.",
        [](const Entrant& entrant, const RunTally& tally) {
          return entrant.method ? failures(entrant, tally) : "";
        });
    say("Imported runs that are not valid, or have no score, are left out: {}.",
        [](const Entrant& entrant, const RunTally& tally) {
          return entrant.method ? "" : failures(entrant, tally);
        });
    say(isAcross ? "No valid run: {}. That counts as the last rank and a gap of 100%."
                 : "No valid run: {}.",
        [](const Entrant& entrant, const RunTally& tally) {
          return on(entrant, tally.withoutValid);
        });
    sayUnequalRuns();
    say("Missing results: {}.",
        [](const Entrant& entrant, const RunTally& tally) { return on(entrant, tally.missing); });
    const auto shared = std::ranges::count_if(instances_, &InstanceResults::hasEveryEntrant);
    if (isAcross && shared < std::ssize(instances_)) {
      caveats_.back() += fmt::format(
          " Across instances, only those that the methods share count: "
          "{} of {} for all of them.",
          shared, instances_.size());
    }
    return std::move(caveats_);
  }

 private:
  static std::string on(const Entrant& entrant, const std::vector<std::string>& instances) {
    return instances.empty() ? "" : fmt::format("{} on {}", entrant.label, firstFewOf(instances));
  }

  static std::string failures(const Entrant& entrant, const RunTally& tally) {
    if (tally.failed == 0) return "";
    return fmt::format("{} of {} of {}", tally.failed, tally.runs, entrant.label);
  }

  void say(std::string_view sentence,
           const std::function<std::string(const Entrant&, const RunTally&)>& part) {
    std::string parts;
    for (size_t entrant = 0; entrant < entrants_.size(); ++entrant) {
      const std::string text = part(entrants_[entrant], tallies_[entrant]);
      if (!text.empty()) parts.append(parts.empty() ? "" : "; ").append(text);
    }
    if (!parts.empty()) caveats_.push_back(fmt::format(fmt::runtime(sentence), parts));
  }

  void sayUnequalRuns() {
    std::vector<std::pair<std::string, std::vector<std::string>>> groups;
    bool varies = false;
    for (size_t entrant = 0; entrant < entrants_.size(); ++entrant) {
      const RunTally& tally = tallies_[entrant];
      if (tally.runs == 0) continue;
      varies |= tally.fewest < tally.most;
      const std::string runs = tally.fewest == tally.most
                                   ? fmt::format("{}", tally.most)
                                   : fmt::format("{} to {}", tally.fewest, tally.most);
      auto group = std::ranges::find(groups, runs, [](const auto& each) { return each.first; });
      if (group == groups.end()) group = groups.insert(group, {runs, {}});
      group->second.push_back(entrants_[entrant].label);
    }
    if (groups.size() < 2 && !varies) return;
    std::string parts;
    for (const auto& [runs, labels] : groups)
      parts += fmt::format("{}{} for {}", parts.empty() ? "" : "; ", runs, firstFewOf(labels, 4));
    caveats_.push_back(fmt::format("Unequal numbers of runs on an instance: {}.", parts));
  }

  const std::vector<Entrant>& entrants_;
  const std::vector<const InstanceResults*>& instances_;
  std::vector<RunTally> tallies_;
  std::vector<std::string> caveats_;
};

void noteUnusedResults(const Comparison& comparison, std::vector<std::string>& notes) {
  std::vector<std::string> absent, changed;
  std::set<std::string> named;
  std::set<std::string_view> seen;
  for (const InstanceResults& each : comparison.results) {
    if (each.instance) named.insert(instanceKey(each.instance->name()));
  }
  for (const ImportedSample* each : comparison.unused) {
    if (!seen.insert(each->instance).second) continue;
    (named.contains(instanceKey(each->instance)) ? changed : absent).push_back(each->instance);
  }
  if (!absent.empty()) {
    notes.push_back(fmt::format(
        "Results on {} are left out: no such instance is in the comparison.", firstFewOf(absent)));
    if (std::ranges::any_of(comparison.unused, &ImportedSample::standsAlone))
      notes.back() += " Give their files, or compare the imported methods alone.";
  }
  if (changed.empty()) return;
  notes.push_back(
      fmt::format("Results on {} are left out: they are for other vehicles or another "
                  "budget.",
                  firstFewOf(changed)));
}

}  // namespace

std::vector<std::string> caveatListOf(const Comparison& comparison,
                                      const std::vector<const InstanceResults*>& instances,
                                      Scope scope) {
  return CaveatWriter(comparison, instances).write(scope);
}

std::string caveatsOf(const Comparison& comparison,
                      const std::vector<const InstanceResults*>& instances, Scope scope) {
  std::string text;
  for (const std::string& caveat : caveatListOf(comparison, instances, scope)) text += caveat + ' ';
  return text;
}

std::vector<std::string> notesOf(const Comparison& comparison) {
  std::vector<std::string> notes;
  noteUnusedResults(comparison, notes);
  std::ranges::move(caveatListOf(comparison, comparison.finished(), Scope::Across),
                    std::back_inserter(notes));
  std::vector<std::string> byName;
  for (const InstanceResults& each : comparison.results) {
    if (!each.instance) byName.push_back(each.name);
  }
  if (!byName.empty()) {
    notes.push_back(fmt::format("Known only by name, which also gives any best known score: {}.",
                                firstFewOf(byName)));
  }
  const std::vector<std::string>& remarks = comparison.request.imported->remarks;
  notes.insert(notes.end(), remarks.begin(), remarks.end());
  return notes;
}

}  // namespace toplab
