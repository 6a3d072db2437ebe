#include "app/import/importer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <utility>

#include "io/document/document.hpp"
#include "io/file_limits.hpp"
#include "io/read_instance.hpp"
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

bool Importer::joinToPreview(const UnclearFile& arrival, std::vector<std::string>& warnings) {
  const bool isMatrix = isBareMatrix(arrival);
  if (!arrival.options.matrix.empty() || isMatrix == isBareMatrix(preview_->reading()))
    return false;
  UnclearFile places = isMatrix ? UnclearFile{preview_->file(), preview_->options()} : arrival;
  const std::string fault = attachMatrix(places, isMatrix ? arrival.file : preview_->file());
  if (!fault.empty()) {
    warnings.push_back(fault);
    return false;
  }
  const std::string name = preview_->name;
  startPreview(std::move(places));
  if (isMatrix) preview_->name = name;
  return true;
}

void Importer::joinToOpenPlaces(UnclearFile& arrival, std::vector<std::string>& warnings) {
  const InstancePtr& open = workspace_.instance();
  const bool isAsAccepted = open == acceptedInstance_ && acceptedFile_;
  if (!isAsAccepted && (open->metric() == Metric::Matrix || builtInInstance(open->name()))) return;
  if (!isBareMatrix(arrival)) return;
  UnclearFile places = isAsAccepted ? UnclearFile{*acceptedFile_, acceptedOptions_}
                                    : UnclearFile{{open->name(), jsonText(makeDocument(*open))}};
  const std::string fault = attachMatrix(places, arrival.file);
  if (fault.empty()) {
    arrival = std::move(places);
  } else {
    warnings.push_back(fault);
  }
}

void Importer::open(std::vector<NamedFile> files) {
  SortedFiles sorted = sortFiles(std::move(files), *workspace_.instance());
  for (InstancePtr& instance : sorted.instances) instance = library_.add(instance);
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
  if (sorted.unclear.size() == 1 && sorted.instances.empty()) {
    if (!preview_) joinToOpenPlaces(sorted.unclear[0], sorted.warnings);
    if (preview_ && joinToPreview(sorted.unclear[0], sorted.warnings)) sorted.unclear.clear();
  }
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
    sorted.faults.push_back(unclear.file.name +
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

void Importer::update() {
  if (!preview_ || isBusy()) return;
  if (!preview_->failure().empty()) {
    workspace_.notices.fail(preview_->file().name + ": " + preview_->failure());
    return skip();
  }
  if (putOff_) workspace_.notices.attempt([this] { (this->*putOff_)(); });
}

void Importer::accept() {
  if (putOff(&Importer::accept) || !preview_ || !preview_->reading().instance) return;
  InstanceData data = preview_->reading().instance->data();
  if (!preview_->name.empty()) data.name = preview_->name;
  acceptedInstance_ = library_.add(makeInstance(std::move(data)));
  const bool isMatrix = hasColumn(preview_->reading().table.columns, PointColumn::Travel);
  acceptedFile_ = isMatrix ? nullptr : preview_->sharedFile();
  acceptedOptions_ = preview_->options();
  const bool arePlaces =
      acceptedInstance_->metric() == Metric::GreatCircle || preview_->hasMatrix();
  workspace_.open(acceptedInstance_);
  skip();
  const bool showsRoutes = workspace_.view == ViewId::Build || workspace_.view == ViewId::Optimise;
  if (!arePlaces || !showsRoutes || preview_) return;
  workspace_.camera = Camera::showingReach(*workspace_.instance());
  optimise_.start(optimise_.briefRequest());
}

void Importer::acceptAll() {
  if (putOff(&Importer::acceptAll) || !preview_ || !preview_->reading().instance) return;
  const Reading& model = preview_->reading();
  ReadOptions options = preview_->options();
  if (model.asks(Topic::Budget)) options.tmax = model.instance->tmax();
  std::vector<std::string> warnings;
  std::erase_if(waiting_, [&](const UnclearFile& unclear) {
    if (unclear.options.matrix != options.matrix) return false;
    const NamedFile& file = unclear.file;
    const Reading reading = proposeReading(file.bytes, file.name, options);
    // A question that the user has not seen, or other columns, need a preview of their own.
    bool isAlike = reading.instance && reading.table.columns == model.table.columns;
    for (const Question& question : reading.questions) isAlike &= model.asks(question.topic);
    // So do other units.
    if (!isAlike || reading.units != model.units) return false;
    library_.add(reading.instance);
    const std::vector<std::string> seen = remarksOfReading(model);
    for (const std::string& remark : remarksOfReading(reading)) {
      if (std::ranges::count(seen, remark) == 0) warnings.push_back(file.name + ": " + remark);
    }
    return true;
  });
  accept();
  if (!warnings.empty()) report({}, warnings);
}

void Importer::detachMatrix() {
  if (!preview_ || preview_->options().matrix.empty()) return;
  UnclearFile matrix{{preview_->options().matrixName, preview_->options().matrix}};
  startPreview(std::move(matrix));
}

void Importer::skip() {
  preview_.reset();
  if (waiting_.empty()) return;
  startPreview(std::move(waiting_.front()));
  waiting_.pop_front();
}

void Importer::cancel() {
  waiting_.clear();
  preview_.reset();
}

}  // namespace toplab
