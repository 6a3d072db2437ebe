#include "io/results/stored_results.hpp"

#include <cmath>
#include <utility>

#include "diversity/measure.hpp"
#include "io/file_limits.hpp"
#include "model/limits.hpp"

namespace toplab {
namespace {

constexpr double kEndOfRoute = -1, kEndOfRun = -2;
constexpr size_t kMostStoredRemarks = 200, kMostStoredRuns = kMaxStateBytes / 8;

std::vector<double> stopsOfRuns(const std::vector<ImportedRun>& runs) {
  std::vector<double> stops;
  for (const ImportedRun& run : runs) {
    for (const Route& route : run.routes) {
      stops.insert(stops.end(), route.begin(), route.end());
      stops.push_back(kEndOfRoute);
    }
    stops.push_back(kEndOfRun);
  }
  return stops;
}

void takeStopsOfRuns(const std::vector<double>& stops, std::vector<ImportedRun>& runs) {
  size_t run = 0;
  Route route;
  for (const double stop : stops) {
    if (run == runs.size() || stop < kEndOfRun || stop >= kMaxPoints) rejectDamagedLink();
    if (stop >= 0) route.push_back(static_cast<int>(stop));
    if (stop == kEndOfRoute) runs[run].routes.push_back(std::exchange(route, {}));
    if (runs[run].routes.size() > kMaxListedRoutes || route.size() > kMaxPoints)
      rejectDamagedLink();
    run += stop == kEndOfRun;
  }
  if (run != runs.size()) rejectDamagedLink();
}

// Column by column, since numbers of one kind pack well. One that no run states takes no room.
void describeRunColumn(Fields& fields, int tag, std::vector<ImportedRun>& runs,
                       const std::function<double&(ImportedRun&)>& cell) {
  std::vector<double> values;
  if (!fields.isReading()) {
    values.resize(runs.size());
    for (size_t index = 0; index < runs.size(); ++index) values[index] = cell(runs[index]);
    if (std::ranges::count(values, kNotStated) == std::ssize(values)) values.clear();
  }
  fields.numbers(tag, values);
  if (values.empty() || !fields.isReading()) return;
  if (values.size() != runs.size()) rejectDamagedLink();
  for (size_t index = 0; index < runs.size(); ++index) {
    if (std::abs(values[index]) > 0x1p53) rejectDamagedLink();
    cell(runs[index]) = values[index];
  }
}

void describeRunFigures(Fields& fields, std::vector<ImportedRun>& runs) {
  constexpr int kTagOfFirstFigure = 16;
  const auto lacksFigures = [](const ImportedRun& run) { return run.figures.empty(); };
  if (!fields.isReading() && std::ranges::all_of(runs, lacksFigures)) return;
  const int figures = 2 + static_cast<int>(measures().size());
  for (int figure = 0; figure < figures; ++figure) {
    describeRunColumn(fields, kTagOfFirstFigure + figure, runs, [&](ImportedRun& run) -> double& {
      run.figures.resize(figures, kNotStated);
      return run.figures[figure];
    });
  }
  for (ImportedRun& run : runs) {
    if (std::ranges::any_of(run.figures, [](double each) { return each < 0; })) run.figures.clear();
  }
}

void describeImportedSample(Fields& fields, ImportedSample& sample, size_t& runsLeft) {
  auto& [method, instance, vehicles, tmax, runs, hasRoutes, standsAlone, bestKnown] = sample;
  fields.text(1, instance);
  fields.number(2, vehicles, kNotStated, 0, kMaxMagnitude);
  fields.number(3, tmax, kNotStated, 0, kMaxMagnitude);
  fields.flag(4, hasRoutes);
  fields.flag(5, standsAlone);
  fields.number(11, bestKnown, kNotStated, 0, kMaxMagnitude);
  size_t count = runs.size();
  fields.whole(6, count, 1, 1, hasRoutes ? kMaxPopulation : kMaxRuns);
  if (count > runsLeft) rejectOversizedState();
  runsLeft -= count;
  runs.resize(count);
  describeRunColumn(fields, 7, runs, &ImportedRun::score);
  describeRunColumn(fields, 8, runs, &ImportedRun::seed);
  describeRunColumn(fields, 9, runs, &ImportedRun::number);
  if (!hasRoutes) return describeRunFigures(fields, runs);
  std::vector<double> stops = stopsOfRuns(runs);
  fields.numbers(10, stops);
  if (fields.isReading()) takeStopsOfRuns(stops, runs);
}

void describeTexts(Fields& fields, int tag, std::vector<std::string>& texts) {
  texts.resize(std::min(texts.size(), kMostStoredRemarks));
  fields.list(tag, texts, kMostStoredRemarks,
              [](Fields& f, std::string& text) { f.text(1, text); });
}

struct StoredMethod {
  std::string name;
  std::vector<std::string> samples;
};

struct StoredResults {
  std::vector<StoredMethod> methods;
  std::vector<std::string> sources, remarks;
};

void describeStoredResults(Fields& fields, StoredResults& results) {
  fields.list(1, results.methods, kMaxComparedMethods, [](Fields& f, StoredMethod& method) {
    f.text(1, method.name);
    if (method.name.empty() || method.name.size() > 4 * kLongestImportedName) rejectDamagedLink();
    f.blocks(2, method.samples, kMaxImportedInstances);
  });
  if (results.sources.size() > kMostStoredRemarks) results.sources.clear();
  describeTexts(fields, 2, results.sources);
  describeTexts(fields, 3, results.remarks);
}

StoredResults storedFormOf(const SharedResults& results) {
  if (!canBeStored(*results)) {
    return {.remarks = {"The imported results of " + firstFewOf(results->methods()) +
                        " were too large to be stored. Drop their files here again."}};
  }
  if (!results->samples.empty() && results.storedSamples().empty())
    results.storedSamples() = storedFormOfSamples(results->samples);
  StoredResults stored{{}, results->sources, results->remarks};
  for (size_t place = 0; place < results->samples.size(); ++place) {
    const std::string& method = results->samples[place].method;
    if (stored.methods.empty() || stored.methods.back().name != method)
      stored.methods.push_back({method});
    stored.methods.back().samples.push_back(results.storedSamples()[place]);
  }
  return stored;
}

ImportedResults resultsOfStored(const StoredResults& stored) {
  ImportedResults results{{}, stored.sources, stored.remarks};
  size_t runsLeft = kMostStoredRuns;
  for (const StoredMethod& method : stored.methods) {
    for (const std::string& bytes : method.samples) {
      ImportedSample& sample = results.samples.emplace_back(ImportedSample{method.name});
      Fields::read(bytes, [&](Fields& f) { describeImportedSample(f, sample, runsLeft); });
    }
  }
  requireWithinLimits(results);
  return results;
}

}  // namespace

bool canBeStored(const ImportedResults& results) {
  // A state may hold them twice, for the settings and for the study that is shown.
  constexpr size_t kMostBytes = kMaxStateBytes / 3;
  size_t bytes = 0;
  for (const ImportedSample& sample : results.samples) {
    bytes += 60 + sample.instance.size();
    for (const ImportedRun& run : sample.runs) {
      for (const double value : {run.seed, run.number, run.score})
        bytes += value == std::floor(value) && std::abs(value) < 8'000 ? 2 : 9;
      bytes += 9 * run.figures.size() + 3 * (countVisits(run.routes) + run.routes.size());
    }
    if (bytes > kMostBytes) return false;
  }
  return true;
}

std::vector<std::string> storedFormOfSamples(std::vector<ImportedSample> samples) {
  std::vector<std::string> stored;
  stored.reserve(samples.size());
  for (ImportedSample& sample : samples) {
    size_t runsLeft = kMostStoredRuns;
    stored.push_back(
        Fields::write([&](Fields& f) { describeImportedSample(f, sample, runsLeft); }));
  }
  return stored;
}

void describeImportedResults(Fields& fields, int tag, SharedResults& results) {
  StoredResults stored = fields.isReading() ? StoredResults() : storedFormOf(results);
  fields.record(tag, [&](Fields& f) { describeStoredResults(f, stored); });
  if (fields.isReading()) results = SharedResults(resultsOfStored(stored));
}

}  // namespace toplab
