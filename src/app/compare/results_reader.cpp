#include "app/compare/results_reader.hpp"

#include <algorithm>
#include <utility>

#include "io/text/decode.hpp"

namespace toplab {
namespace {

// What was dropped, as --results would name it. Pasted text has a name too, but no ending.
std::vector<std::string> sourcesOfFiles(const std::vector<NamedFile>& files) {
  std::vector<std::string> sources;
  for (const NamedFile& file : files) {
    const std::string source = toUtf8(file.name.substr(0, file.name.find('/')));
    if (file.name.find_first_of("./") == std::string::npos) return {};
    if (std::ranges::count(sources, source) == 0) sources.push_back(source);
  }
  return sources;
}

void postInBatches(std::vector<ImportedSample> samples,
                   const Reporter<std::vector<ImportedSample>>& reporter) {
  constexpr size_t kRunsOfBatch = 2'000, kStopsLikeRun = 50;
  std::vector<ImportedSample> batch;
  size_t runs = 0;
  for (ImportedSample& sample : samples) {
    for (const ImportedRun& run : sample.runs) runs += 1 + countVisits(run.routes) / kStopsLikeRun;
    batch.push_back(std::move(sample));
    if (runs < kRunsOfBatch) continue;
    reporter.post(std::exchange(batch, {}));
    runs = 0;
  }
  reporter.post(batch);
}

struct ResultsTask {
  SharedFiles files;
  ResultsContext context;

  using Progress = std::vector<ImportedSample>;
  struct Result {
    ImportedResults rest;
    /// Each by its place in the context, or else whole.
    std::vector<std::pair<size_t, InstancePtr>> instances;

    static auto fields(auto& r) { return std::tie(r.rest, r.instances); }
  };
  static auto fields(auto& t) { return std::tie(t.files, t.context); }

  Result run(const Reporter<Progress>& reporter) const {
    ResultsReading reading = readDroppedFiles(*files, context);
    groupByMethod(reading.results);
    postInBatches(std::exchange(reading.results.samples, {}), reporter);
    Result result{std::move(reading.results)};
    for (const InstancePtr& instance : reading.instances) {
      const auto known = std::ranges::find(context.instances, instance);
      result.instances.emplace_back(known - context.instances.begin(),
                                    known == context.instances.end() ? instance : nullptr);
    }
    return result;
  }
};

}  // namespace

ResultsReading readDroppedFiles(const std::vector<NamedFile>& files,
                                const ResultsContext& context) {
  ResultsReading reading = readResults(files, context);
  reading.results.sources = sourcesOfFiles(files);
  return reading;
}

void ResultsReader::start(std::vector<NamedFile> files, ResultsContext context,
                          std::function<void(ResultsReading)> receive) {
  const auto samples = std::make_shared<std::vector<ImportedSample>>();
  const auto finish = [samples, known = context.instances,
                       receive = std::move(receive)](ResultsTask::Result result) {
    ResultsReading reading{std::move(result.rest)};
    reading.results.samples = std::move(*samples);
    for (const auto& [place, instance] : result.instances)
      reading.instances.push_back(instance ? instance : known.at(place));
    receive(std::move(reading));
  };
  task_.submit(ResultsTask{std::make_shared<const std::vector<NamedFile>>(std::move(files)),
                           std::move(context)},
               finish, [samples](std::vector<ImportedSample> batch) {
                 std::ranges::move(batch, std::back_inserter(*samples));
               });
}

}  // namespace toplab
