#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "app/compare/compare_state.hpp"
#include "app/compare/study_work.hpp"
#include "io/link/content.hpp"
#include "io/results/stored_results.hpp"
#include "jobs/compare/sample_batches.hpp"

// The part of CompareState that takes in results from elsewhere.
namespace toplab {
namespace {

bool addInstanceIfNew(std::vector<InstancePtr>& instances, const InstancePtr& instance) {
  const auto isSame = [&](const InstancePtr& each) {
    return each == instance || each->data() == instance->data();
  };
  if (std::ranges::any_of(instances, isSame)) return false;
  instances.push_back(instance);
  return true;
}

}  // namespace

ResultsContext CompareState::resultsContext() const {
  ResultsContext context{request().instances};
  context.ofUnnamed = context.instances.size() == 1 ? context.instances[0] : nullptr;
  context.instances.insert(context.instances.end(), opened_.rbegin(), opened_.rend());
  context.instances.push_back(workspace_.instance());
  return context;
}

// They are read at the next update, when any instances that came with them are open.
void CompareState::takeResults(std::vector<NamedFile> files) {
  std::ranges::move(files, std::back_inserter(dropped_));
  workspace_.view = ViewId::Compare;
}

void CompareState::stopReadingResults() {
  dropped_.clear();
  reader_.cancel();
}

void CompareState::addResults(const std::vector<NamedFile>& files, const ResultsContext& context) {
  adoptReading(readDroppedFiles(files, context, *settings.imported), context.isClosed);
}

void CompareState::adoptReading(ResultsReading reading, bool isClosed) {
  const InstancePtr& current = workspace_.instance();
  if (workspace_.isChanged() && std::ranges::count(reading.instances, current) > 0) {
    reading.results.remark(
        fmt::format("Results on {} were taken to be for the instance as it was changed here.",
                    current->name()));
  }
  settings.imported = SharedResults(std::move(reading.results));
  if (!canBeStored(*settings.imported)) {
    workspace_.notices.warn(
        "These results are too large for links and autosave. Keep their files, to drop them "
        "again.");
  }
  if (isClosed) return;
  settings.withCurrentInstance &= !settings.instances.empty();
  for (const InstancePtr& instance : reading.instances)
    addInstanceIfNew(settings.instances, instance);
}

void CompareState::removeImported(const std::string& method) {
  settings.imported = SharedResults(withoutMethod(*settings.imported, method));
  if (settings.imported->samples.empty() && settings.instances.empty())
    settings.withCurrentInstance = true;
}

void CompareState::runImportedAlone() {
  settings.methods.clear();
  workspace_.notices.attempt([&] { run(); });
}

void CompareState::readDroppedResults() {
  Notices& notices = workspace_.notices;
  if (const std::string failure = reader_.takeFailure(); !failure.empty()) notices.fail(failure);
  if (dropped_.empty() || reader_.isRunning()) return;
  std::vector<NamedFile> files = std::exchange(dropped_, {});
  notices.attempt([&] {
    if (bytesOfFiles(files) > kMostBytesReadAtOnce || !fitInOneBatch(settings.imported->samples))
      return readInWorker(std::make_shared<const std::vector<NamedFile>>(std::move(files)));
    showReading(readDroppedFiles(files, resultsContext(), *settings.imported));
    runIfQuick();
  });
}

void CompareState::readInWorker(const SharedFiles& files) {
  Notices& notices = workspace_.notices;
  const SharedResults earlier = settings.imported;
  reader_.start(files, resultsContext(), earlier, [=, this, &notices](ResultsReading reading) {
    notices.attempt([&] {
      // A method may have been removed meanwhile, or a link opened.
      if (!settings.imported.isSharedWith(earlier)) return readInWorker(files);
      showReading(std::move(reading));
      reader_.goOnWith([this, &notices] { notices.attempt([&] { runIfQuick(); }); });
    });
  });
}

void CompareState::showReading(ResultsReading reading) {
  adoptReading(std::move(reading), false);
  // A study that comes back from our own table need not run again.
  const std::vector<std::string> imported = settings.imported->methods();
  std::erase_if(settings.methods, [&](const Method& method) {
    return std::ranges::count(imported, methodId(method)) > 0;
  });
  settings.display.tab = CompareTab::Summary;
}

// Scores that stood alone get their instance as soon as it is opened.
void CompareState::followOpenedInstances() {
  if (settings.imported->samples.empty() || offered_ == opened_) return;
  std::vector<InstancePtr> fresh = opened_;
  std::erase_if(fresh,
                [&](const InstancePtr& each) { return std::ranges::count(offered_, each) > 0; });
  offered_ = opened_;
  bool hasGrown = false;
  for (const ImportedSample& sample : settings.imported->samples) {
    const InstancePtr instance = sample.standsAlone ? instanceOfSample(sample, fresh) : nullptr;
    hasGrown |= instance && addInstanceIfNew(settings.instances, instance);
  }
  if (hasGrown) workspace_.notices.attempt([&] { runIfQuick(); });
}

void CompareState::runIfQuick() {
  // The user has just asked for this, as the reader of a link has not.
  constexpr double kMostWork = 10 * kMostWorkOfLink;
  const CompareRequest study = request();
  if (recall(study, std::nullopt)) return;
  if (workOfStudy(study, settings.display) <= kMostWork) return run();
  workspace_.notices.inform(
      "The results are read. The comparison takes a while, so it waits for you to start it.");
}

}  // namespace toplab
