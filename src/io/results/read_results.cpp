#include "io/results/read_results.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "io/results/results_table.hpp"
#include "io/text/decode.hpp"
#include "io/text/scan.hpp"
#include "model/built_in.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

std::vector<double> sortedScoresOf(const ImportedSample& sample) {
  std::vector<double> scores;
  for (const ImportedRun& run : sample.runs) {
    if (run.hasScore()) scores.push_back(run.score);
  }
  std::ranges::sort(scores);
  return scores;
}

class ResultsGatherer {
 public:
  explicit ResultsGatherer(const ResultsContext& context)
      : context_(context), atHand_(context.instances) {}

  void addRoutes(ImportedRoutes routes) {
    for (size_t index = 0; index < routes.samples.size(); ++index) {
      const InstancePtr& instance = routes.instances[index];
      if (!instanceOfSample(routes.samples[index], atHand_)) atHand_.push_back(instance);
      add(std::move(routes.samples[index]));
    }
    remarks().insert(remarks().end(), routes.remarks.begin(), routes.remarks.end());
    if (routes.faults.empty()) return;
    remarks().push_back(fmt::format("{} gave no result. {}",
                                    counted(std::ssize(routes.faults), "file"), routes.faults[0]));
  }

  void addTable(const NamedFile& file) {
    const std::string name = file.name == "-" ? "standard input" : toUtf8(file.name);
    try {
      ResultsTable table = readResultsTable(file.bytes, context_.decimalMark);
      for (const std::string& remark : table.remarks)
        remarks().push_back(fmt::format("{}: {}", name, remark));
      for (ImportedSample& sample : table.samples) add(std::move(sample));
    } catch (const InputError& error) {
      throw InputError(name + ": " + error.what());
    }
  }

  ResultsReading finish() {
    int repeated = 0;
    for (ImportedSample& sample : reading_.results.samples) repeated += settleRuns(sample);
    if (repeated > 0)
      remarks().push_back(counted(repeated, "run") + " had been listed before, and counted once.");
    preferRoutes();
    requireWithinLimits(reading_.results);
    return std::move(reading_);
  }

 private:
  using Key = std::tuple<std::string, std::string, double, double, bool>;

  static Key keyOf(const ImportedSample& sample, bool hasRoutes) {
    return {sample.method, instanceKey(sample.instance), sample.vehicles, sample.tmax, hasRoutes};
  }

  std::vector<std::string>& remarks() { return reading_.results.remarks; }

  InstancePtr resolve(const ImportedSample& sample) {
    const auto [entry, isNew] =
        resolved_.try_emplace({sample.instance, sample.vehicles, sample.tmax});
    if (!isNew) return entry->second;
    if (resolved_.size() > 10 * size_t{kMaxImportedInstances})
      throw InputError("There are more than " + counted(kMaxImportedInstances, "instance") + ".");
    InstancePtr& instance = entry->second = instanceOfSample(sample, atHand_);
    const InstancePtr builtIn = instance ? nullptr : builtInInstance(instanceKey(sample.instance));
    if (builtIn && sample.suits(*builtIn)) instance = atHand_.emplace_back(builtIn);
    if (instance && std::ranges::count(reading_.instances, instance) == 0)
      reading_.instances.push_back(instance);
    return instance;
  }

  void add(ImportedSample sample) {
    const InstancePtr instance = resolve(sample);
    sample.standsAlone = !instance && !context_.isClosed;
    // One table may state what another leaves out. A later change of budget also parts the two.
    if (instance) {
      sample.instance = instance->name();
      sample.vehicles = instance->vehicles();
      sample.tmax = instance->tmax();
    }
    std::vector<ImportedSample>& samples = reading_.results.samples;
    const auto [entry, isNew] =
        places_.try_emplace(keyOf(sample, sample.hasRoutes), samples.size());
    if (isNew) return samples.push_back(std::move(sample));
    std::ranges::move(sample.runs, std::back_inserter(samples[entry->second].runs));
  }

  // A folder often holds the routes and a table of the same runs.
  void preferRoutes() {
    std::vector<ImportedSample>& samples = reading_.results.samples;
    std::vector<std::string> differing;
    for (ImportedSample& bare : samples) {
      const auto routed = places_.find(keyOf(bare, true));
      if (bare.hasRoutes || routed == places_.end()) continue;
      const auto isNear = [](double a, double b) { return std::abs(a - b) < 0.01; };
      if (!std::ranges::equal(sortedScoresOf(bare), sortedScoresOf(samples[routed->second]),
                              isNear))
        differing.push_back(bare.method + " on " + bare.instance);
      bare.runs.clear();
    }
    std::erase_if(samples, [](const ImportedSample& each) { return each.runs.empty(); });
    if (differing.empty()) return;
    remarks().push_back(fmt::format(
        "The table's scores are not those of the valid routes for {}. Only the routes count there.",
        firstFewOf(differing)));
  }

  const ResultsContext& context_;
  std::vector<InstancePtr> atHand_;
  ResultsReading reading_;
  std::map<Key, size_t> places_;
  std::map<std::tuple<std::string, double, double>, InstancePtr> resolved_;
};

}  // namespace

InstancePtr instanceOfSample(const ImportedSample& sample, std::span<const InstancePtr> instances) {
  const std::string key = instanceKey(sample.instance);
  for (const InstancePtr& each : instances) {
    if (sample.suits(*each) && instanceKey(each->name()) == key) return each;
  }
  return nullptr;
}

ResultsReading readResults(std::span<const NamedFile> files, const ResultsContext& context) {
  std::vector<const NamedFile*> tables, others;
  for (const NamedFile& file : files) {
    if (isResultsTable(file.bytes, files.size() == 1)) {
      tables.push_back(&file);
    } else if (files.size() == 1 || !instanceKey(file.name).starts_with("readme")) {
      others.push_back(&file);
    }
  }
  ImportedRoutes routes = readImportedRoutes(others, context);
  if (tables.empty() && routes.samples.empty()) {
    throw InputError(routes.faults.empty() ? "No file holds results." : routes.faults[0]);
  }
  ResultsGatherer gatherer(context);
  gatherer.addRoutes(std::move(routes));
  for (const NamedFile* table : tables) gatherer.addTable(*table);
  return gatherer.finish();
}

}  // namespace toplab
