#include "app/import/importer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "app/import/alike_files.hpp"
#include "io/file_limits.hpp"
#include "io/table/columns.hpp"
#include "model/built_in.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

std::string firstFewRemarks(const std::vector<std::string>& remarks) {
  constexpr size_t kMostRemarks = 4;
  std::string text;
  for (size_t index = 0; index < std::min(remarks.size(), kMostRemarks); ++index) {
    text.append(index == 0 ? "" : "\n").append(remarks[index]);
  }
  if (remarks.size() > kMostRemarks)
    text += fmt::format("\nAnd {} more.", remarks.size() - kMostRemarks);
  return text;
}

// Benchmarks begin with budgets that reach next to nothing. This is the first instance that reaches
// nearly all of its points, or else the one that comes closest.
InstancePtr firstWorthSeeing(const std::vector<InstancePtr>& instances) {
  return std::ranges::max(instances, {}, [](const InstancePtr& instance) {
    constexpr double kNearlyAll = 0.9;
    const int depots = instance->start() == instance->end() ? 1 : 2;
    const auto inReach = static_cast<double>(instance->reachable().size());
    return std::min(kNearlyAll, inReach / std::max(1, instance->size() - depots));
  });
}

}  // namespace

bool Importer::admits(size_t files, double bytes) {
  if (files == 0) {
    workspace_.notices.fail("There are no files to open.");
  } else if (files > kMaxArchiveFiles) {
    workspace_.notices.fail(
        fmt::format("At most {} can be opened at once.", counted(kMaxArchiveFiles, "file")));
  } else if (bytes > kMaxFileBytes) {
    workspace_.notices.fail(kTooLargeMessage);
  } else {
    return true;
  }
  return false;
}

void Importer::report(const std::vector<std::string>& faults,
                      const std::vector<std::string>& warnings) {
  Notices& notices = workspace_.notices;
  for (size_t index = notices.all().size(); index-- > 0;) {
    const Notice& notice = notices.all()[index];
    if (notice.kind == Notice::Kind::Error || notice.text == lastWarning_) notices.dismiss(index);
  }
  lastWarning_ = firstFewRemarks(warnings);
  if (!warnings.empty()) notices.warn(lastWarning_);
  if (!faults.empty()) notices.fail(firstFewRemarks(faults));
}

std::optional<JoinTask> Importer::joinOf(const UnclearFile& arrival) const {
  if (arrival.matrix) return std::nullopt;
  if (preview_) {
    if (arrival.isBareMatrix == isBareMatrix(preview_->reading())) return std::nullopt;
    return JoinTask{arrival.isBareMatrix ? withMatrix(preview_->source(), arrival.file)
                                         : withMatrix(arrival, preview_->source().file)};
  }
  if (!arrival.isBareMatrix) return std::nullopt;
  const InstancePtr& open = workspace_.instance();
  if (open == acceptedInstance_ && accepted_.file)
    return JoinTask{withMatrix(accepted_, arrival.file)};
  if (open->metric() == Metric::Matrix || builtInInstance(open->name())) return std::nullopt;
  return JoinTask{{.matrix = arrival.file}, open};
}

void Importer::join(const JoinTask& task, SortedFiles sorted) {
  const SharedFile previewed = preview_ ? preview_->source().file : nullptr;
  auto finish = [this, places = task.places, previewed,
                 sorted = std::move(sorted)](JoinTask::Result joined) mutable {
    if (!places.file) places.file = std::move(joined.fileOfInstance);
    if (!joined.fault.empty()) {
      sorted.warnings.push_back(std::move(joined.fault));
    } else if (preview_ && preview_->source().file == previewed) {
      const std::string name = preview_->name;
      startPreview(places);
      if (places.file == previewed) preview_->name = name;
      sorted.unclear.clear();
    } else {
      sorted.unclear = {places};
    }
    queue(std::move(sorted));
  };
  task.isDoneWithinFrame() ? finish(task.run()) : joining_.submit(task, std::move(finish));
}

void Importer::open(std::vector<NamedFile> files) {
  SortedFiles sorted = sortFiles(std::move(files), *workspace_.instance());
  library_.addAll(sorted.instances);
  show(std::move(sorted));
}

void Importer::show(SortedFiles sorted) {
  if (!sorted.instances.empty()) {
    // Answers were read for the first.
    workspace_.open(sorted.answers.empty() ? firstWorthSeeing(sorted.instances)
                                           : sorted.instances.front());
  }
  if (sorted.instances.size() > 1) {
    workspace_.notices.inform(
        fmt::format("Opened {}. Choose one at the top, or run them all in Compare.",
                    counted(std::ssize(sorted.instances), "instance")));
  }
  if (!sorted.answers.empty()) check_.add(std::move(sorted.answers));
  const bool isLone = sorted.unclear.size() == 1 && sorted.instances.empty();
  const std::optional<JoinTask> task = isLone ? joinOf(sorted.unclear[0]) : std::nullopt;
  task ? join(*task, std::move(sorted)) : queue(std::move(sorted));
}

void Importer::queue(SortedFiles sorted) {
  for (UnclearFile& file : sorted.unclear) waiting_.push_back(std::move(file));
  if (!preview_) skip();
  report(sorted.faults, sorted.warnings);
}

void Importer::openEmbedded(std::vector<NamedFile> files) {
  SortedFiles sorted = sortFiles(std::move(files), *workspace_.instance());
  for (InstancePtr& instance : sorted.instances) instance = library_.addEmbedded(instance);
  if (!sorted.instances.empty()) workspace_.open(sorted.instances.front());
  workspace_.forgetHistory();
  for (const UnclearFile& unclear : sorted.unclear) {
    sorted.faults.push_back(unclear.file->name +
                            " was left out: it does not give a whole instance.");
  }
  if (!sorted.faults.empty()) workspace_.notices.fail(firstFewRemarks(sorted.faults));
}

void Importer::startPreview(UnclearFile file) {
  putOff_ = nullptr;
  preview_.emplace(std::move(file), workspace_.host.executor());
}

bool Importer::putOff(void (Importer::*command)()) {
  putOff_ = isBusy() ? command : nullptr;
  return isBusy();
}

bool Importer::isBusy() const {
  return (preview_ && preview_->isReading()) || joining_.isRunning() || readingAlike_.isRunning() ||
         goingOn_.isRunning();
}

void Importer::update() {
  for (TaskGroup* tasks : {&joining_, &readingAlike_, &goingOn_}) {
    if (const std::string failure = tasks->takeFailure(); !failure.empty())
      workspace_.notices.fail("The files were not opened. " + failure);
  }
  if (!preview_ || isBusy()) return;
  if (!preview_->failure().empty()) {
    workspace_.notices.fail(preview_->file().name + ": " + preview_->failure());
    return skip();
  }
  if (!putOff_) return;
  // The reading has just arrived, which took this turn.
  goingOn_.inLaterTurn([this] {
    if (putOff_) workspace_.notices.attempt([this] { (this->*putOff_)(); });
  });
}

void Importer::accept() {
  if (putOff(&Importer::accept) || !preview_ || !preview_->reading().instance) return;
  const InstancePtr& read = preview_->reading().instance;
  acceptedInstance_ = library_.add(preview_->name.empty() ? read : renamed(read, preview_->name));
  const bool isMatrix = hasColumn(preview_->reading().table.columns, PointColumn::Travel);
  accepted_ = isMatrix ? UnclearFile() : preview_->source();
  const bool arePlaces =
      acceptedInstance_->metric() == Metric::GreatCircle || preview_->hasMatrix();
  workspace_.open(acceptedInstance_);
  skip();
  const bool showsRoutes = workspace_.view == ViewId::Build || workspace_.view == ViewId::Optimise;
  if (arePlaces && showsRoutes && !preview_) planRoutes();
}

void Importer::planRoutes() {
  constexpr int kMostPointsSentAtOnce = 4'000;
  workspace_.camera = Camera::showingReach(*workspace_.instance());
  workspace_.view = ViewId::Optimise;
  const auto start = [this, opened = workspace_.instance()] {
    if (opened != workspace_.instance() || workspace_.view != ViewId::Optimise) return;
    workspace_.notices.attempt([this] { optimise_.start(optimise_.briefRequest()); });
  };
  workspace_.instance()->size() > kMostPointsSentAtOnce ? goingOn_.inLaterTurn(start) : start();
}

void Importer::acceptAll() {
  if (putOff(&Importer::acceptAll) || !preview_ || !preview_->reading().instance) return;
  AlikeTask task{{waiting_.begin(), waiting_.end()}, preview_->source(), preview_->reading()};
  waiting_.clear();
  const InstancePtr model = std::exchange(task.model.instance, nullptr);
  if (task.model.asks(Topic::Budget)) task.answered.options.tmax = model->tmax();
  const auto rest = std::make_shared<SortedFiles>();
  const auto take = [this, rest, waiting = task.waiting](AlikeTask::Alike alike) {
    if (!alike.instance) return rest->unclear.push_back(waiting[alike.index]);
    library_.add(alike.instance);
    std::ranges::move(alike.warnings, std::back_inserter(rest->warnings));
  };
  const auto finish = [this, rest](AlikeTask::Result /*done*/) {
    std::ranges::move(rest->unclear, std::back_inserter(waiting_));
    accept();
    if (!rest->warnings.empty()) report({}, rest->warnings);
  };
  if (!task.isDoneWithinFrame()) return readingAlike_.submit(task, finish, take);
  for (size_t index = 0; index < task.waiting.size(); ++index) take(task.read(index));
  finish({});
}

void Importer::detachMatrix() {
  if (preview_ && preview_->source().matrix)
    startPreview({.file = preview_->source().matrix, .isBareMatrix = true});
}

void Importer::skip() {
  readingAlike_.cancel();
  preview_.reset();
  if (waiting_.empty()) return;
  startPreview(std::move(waiting_.front()));
  waiting_.pop_front();
}

void Importer::cancel() {
  waiting_.clear();
  skip();
}

void Importer::stopReading() {
  joining_.cancel();
  if (!preview()) cancel();
}

}  // namespace toplab
