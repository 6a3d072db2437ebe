#include "app/compare/results_reader.hpp"

#include <algorithm>
#include <utility>

#include "io/text/decode.hpp"
#include "jobs/compare/sample_batches.hpp"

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

struct ResultsTask {
  SharedFiles files;
  ResultsContext context;
  SentSamples earlierSamples;
  ImportedResults restOfEarlier;

  using Progress = SampleBatch;
  struct Result {
    ImportedResults rest;
    /// Each by its place in the context, or else whole.
    std::vector<std::pair<size_t, InstancePtr>> instances;

    static auto fields(auto& r) { return std::tie(r.rest, r.instances); }
  };
  static auto fields(auto& t) {
    return std::tie(t.files, t.context, t.earlierSamples, t.restOfEarlier);
  }

  Result run(const Reporter<Progress>& reporter) const {
    ImportedResults earlier = restOfEarlier;
    earlier.samples = earlierSamples.arrived();
    ResultsReading reading = readDroppedFiles(*files, context, std::move(earlier));
    groupByMethod(reading.results);
    const std::vector<ImportedSample> samples = std::exchange(reading.results.samples, {});
    for (SampleBatcher batcher(samples); !batcher.isDone();) reporter.post(batcher.next());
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

ResultsReading readDroppedFiles(const std::vector<NamedFile>& files, const ResultsContext& context,
                                ImportedResults earlier) {
  ResultsReading reading = readResults(files, context);
  reading.results.sources = sourcesOfFiles(files);
  reading.results = joinResults(std::move(earlier), std::move(reading.results));
  return reading;
}

void ResultsReader::start(SharedFiles files, ResultsContext context, const SharedResults& earlier,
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
  const ResultsTask task{std::move(files),
                         std::move(context),
                         {earlier->samples, earlier},
                         {.sources = earlier->sources, .remarks = earlier->remarks}};
  task_.submit(task, finish, [samples](SampleBatch batch) { batch.moveTo(*samples); });
}

}  // namespace toplab
