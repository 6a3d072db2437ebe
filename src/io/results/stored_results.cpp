#include "io/results/stored_results.hpp"

#include <cmath>
#include <utility>

#include "diversity/measure.hpp"
#include "io/file_limits.hpp"
#include "model/limits.hpp"

namespace toplab {
namespace {

constexpr double kEndOfRoute = -1, kEndOfRun = -2;
constexpr size_t kMostStoredRemarks = 200;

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

void describeResultsByMethod(Fields& fields, ImportedResults& results) {
  std::vector<std::vector<ImportedSample>> groups;
  for (ImportedSample& sample : results.samples) {
    if (groups.empty() || groups.back()[0].method != sample.method) groups.emplace_back();
    groups.back().push_back(std::move(sample));
  }
  size_t runsLeft = kMaxStateBytes / 8;
  fields.list(1, groups, kMaxComparedMethods, [&](Fields& f, std::vector<ImportedSample>& group) {
    std::string method = group.empty() ? "" : group[0].method;
    f.text(1, method);
    if (method.empty() || method.size() > 4 * kLongestImportedName) rejectDamagedLink();
    f.list(2, group, kMaxImportedInstances, [&](Fields& each, ImportedSample& sample) {
      sample.method = method;
      describeImportedSample(each, sample, runsLeft);
    });
  });
  if (results.sources.size() > kMostStoredRemarks) results.sources.clear();
  describeTexts(fields, 2, results.sources);
  describeTexts(fields, 3, results.remarks);
  if (!fields.isReading()) return;
  for (std::vector<ImportedSample>& group : groups)
    std::ranges::move(group, std::back_inserter(results.samples));
  requireWithinLimits(results);
}

std::string storedFormOf(const ImportedResults& results) {
  ImportedResults stored;
  if (canBeStored(results)) {
    stored = results;
  } else {
    stored.remarks = {"The imported results of " + firstFewOf(results.methods()) +
                      " were too large to be stored. Drop their files here again."};
  }
  return Fields::write([&](Fields& f) { describeResultsByMethod(f, stored); });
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

void describeImportedResults(Fields& fields, int tag, SharedResults& results) {
  if (!fields.isReading()) {
    std::vector<std::string> block{results.storedForm(storedFormOf)};
    if (!block[0].empty()) fields.blocks(tag, block, 1);
    return;
  }
  ImportedResults stored;
  fields.record(tag, [&](Fields& f) { describeResultsByMethod(f, stored); });
  results = SharedResults(std::move(stored));
}

}  // namespace toplab
