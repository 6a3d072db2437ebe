#include "jobs/compare/verdict.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "jobs/compare/across.hpp"
#include "jobs/compare/analysis.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

enum class Extreme { Highest, Lowest };

// The methods that most often have the highest (or lowest) mean alone.
struct Leaders {
  std::vector<int> methods;  // Empty when none ever does.
  int instances = 0;
};

// A name that trails off into parameters would not read as the subject of a sentence.
const std::string& subject(const Entrant& entrant) {
  const bool isPlain = entrant.method && entrant.id == infoOf(entrant.method->heuristic).id;
  return isPlain ? entrant.name : entrant.label;
}

class VerdictWriter {
 public:
  VerdictWriter(const Comparison& comparison, ComparisonReading reading,
                const CountOfClearLeads& countOfClearLeads)
      : comparison_(comparison), reading_(reading), countOfClearLeads_(countOfClearLeads) {}

  Verdict write() const {
    if (comparison_.finished().empty()) return {"No instance has been finished."};
    if (finished_.empty()) {
      return {"No instance has results of every method.",
              "The tables and tests of each instance still hold."};
    }
    const auto hasValidRun = [](const InstanceResults* each) {
      return std::ranges::max(meansOn(*each, kScore)) != kNoMean;
    };
    if (std::ranges::none_of(finished_, hasValidRun)) return {"No method has a valid run."};
    if (methods_.size() == 1) {
      return {subject(methods_[0]) + " ran alone.", "Add another method to compare it with."};
    }
    Verdict verdict{.diversity = diversity()};
    const Leaders leaders = leadersOn(kScore, Extreme::Highest);
    verdict.brief = "No method leads";
    if (leaders.methods.empty()) {
      verdict.headline = fmt::format("No method leads: the best mean scores are tied on {}.",
                                     share(static_cast<int>(finished_.size())));
    } else if (leaders.methods.size() > 1) {
      verdict.headline = fmt::format("No method leads: {} each have the best mean score on {}.",
                                     labels(leaders), share(leaders.instances));
    } else {
      verdict.headline =
          fmt::format("{} leads, with the best mean score on {}.",
                      subject(methods_[leaders.methods[0]]), share(leaders.instances));
      verdict.brief = fmt::format("{} leads on {}", labels(leaders), share(leaders.instances));
      verdict.evidence = significance(leaders.methods[0]);
    }
    const auto empty = std::ranges::count_if(finished_, &InstanceResults::isOutOfReach);
    if (empty > 0) {
      verdict.evidence +=
          fmt::format("{}Nothing is within reach on {}, so all methods tie there.",
                      verdict.evidence.empty() ? "" : " ", share(static_cast<int>(empty)));
    }
    return verdict;
  }

 private:
  Leaders leadersOn(Quantity quantity, Extreme extreme) const {
    std::vector<int> wins(methods_.size());
    for (const InstanceResults* each : finished_) {
      std::vector<double> means = meansOn(*each, quantity);
      if (quantity && std::ranges::count(means, kNoMean) + 2 > std::ssize(means)) continue;
      const double highest = std::ranges::max(means);
      for (double& mean : means) {
        if (extreme == Extreme::Lowest && mean != kNoMean) mean = 2 * highest - mean;
      }
      if (const auto method = soleHighest(means)) ++wins[*method];
    }
    Leaders leaders{.instances = std::ranges::max(wins)};
    for (int method = 0; method < std::ssize(wins) && leaders.instances > 0; ++method) {
      if (wins[method] == leaders.instances) leaders.methods.push_back(method);
    }
    return leaders;
  }

  std::string labels(const Leaders& leaders) const {
    std::vector<std::string> names;
    names.reserve(leaders.methods.size());
    for (const int method : leaders.methods) names.push_back(methods_[method].label);
    return spokenList(names);
  }

  std::string share(int count) const {
    if (finished_.size() == 1) return finished_[0]->name;
    return fmt::format("{} of {}", withCommas(count), counted(std::ssize(finished_), "instance"));
  }

  std::string significance(int leader) const {
    const std::optional<int> count = countOfClearLeads_(leader);
    if (!count) return "Testing whether its lead is significant…";
    const std::string test = fmt::format("{} test, Holm-corrected, at 0.05", idOf(reading_.test));
    if (count == 0 && finished_.size() > 1)
      return fmt::format(
          "On no single instance is it significantly better than every other method ({}).", test);
    if (count == 0) return fmt::format("Its lead is not significant ({}).", test);
    return fmt::format("It is significantly better than every other method on {} ({}).",
                       share(*count), test);
  }

  std::string diversity() const {
    const Leaders most = leadersOn(reading_.measure, Extreme::Highest);
    if (most.methods.empty()) return "";
    const bool isOne = most.methods.size() == 1;
    std::string text =
        fmt::format("{} {} the most {} on {}.", labels(most), isOne ? "has" : "each have",
                    "d" + quantityTitle(reading_.measure).substr(1), share(most.instances));
    if (reading_.measure != Measure::Difference) return text;
    const Leaders least = leadersOn(Measure::Normalised, Extreme::Lowest);
    if (least.methods != most.methods) return text;
    return fmt::format(
        "{} But longer routes have more points to differ in: per point visited, {} has the least "
        "diversity on {}.",
        text, isOne ? "it" : "each", share(least.instances));
  }

  const Comparison& comparison_;
  ComparisonReading reading_;
  const CountOfClearLeads& countOfClearLeads_;
  const std::vector<Entrant>& methods_ = comparison_.entrants;
  std::vector<const InstanceResults*> finished_ = sharedInstances(comparison_);
};

}  // namespace

std::string Verdict::text(const char* separator) const {
  std::string all = headline;
  for (const std::string& part : {evidence, diversity}) all += part.empty() ? "" : separator + part;
  return all;
}

bool beatsAll(const InstanceResults& results, int leader, Wilcoxon test) {
  const auto wins = std::ranges::count(pairTests(results, kScore, test), leader, &PairTest::winner);
  const auto withoutScores = std::ranges::count(meansOn(results, kScore), kNoMean);
  return wins > 0 && wins + withoutScores == std::ssize(results.samples) - 1;
}

Verdict verdictOf(const Comparison& comparison, ComparisonReading reading,
                  const CountOfClearLeads& countOfClearLeads) {
  return VerdictWriter(comparison, reading, countOfClearLeads).write();
}

Verdict verdictOf(const Comparison& comparison, ComparisonReading reading) {
  return verdictOf(comparison, reading, [&](int leader) {
    int count = 0;
    for (const InstanceResults* each : sharedInstances(comparison))
      count += beatsAll(*each, leader, reading.test);
    return count;
  });
}

}  // namespace toplab
