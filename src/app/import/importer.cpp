#include "app/import/importer.hpp"

#include <fmt/core.h>

#include "app/import/sorted_files.hpp"
#include "io/file_limits.hpp"
#include "io/read_instance.hpp"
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
  if (!warnings.empty()) workspace_.notices.warn(firstFewRemarks(warnings));
  if (!faults.empty()) workspace_.notices.fail(firstFewRemarks(faults));
}

void Importer::open(std::vector<NamedFile> files) {
  SortedFiles sorted = sortFiles(std::move(files), *workspace_.instance());
  for (InstancePtr& instance : sorted.instances) instance = library_.add(instance);
  if (!sorted.instances.empty()) workspace_.open(sorted.instances.front());
  if (sorted.instances.size() > 1) {
    workspace_.notices.inform(fmt::format("Opened {}. They are in the list at the top.",
                                          counted(std::ssize(sorted.instances), "instance")));
  }
  if (!sorted.answers.empty()) check_.add(std::move(sorted.answers));
  for (NamedFile& file : sorted.unclear) waiting_.push_back(std::move(file));
  if (!preview_) skip();
  report(sorted.faults, sorted.warnings);
}

void Importer::openEmbedded(std::vector<NamedFile> files) {
  SortedFiles sorted = sortFiles(std::move(files), *workspace_.instance());
  for (InstancePtr& instance : sorted.instances) instance = library_.addEmbedded(instance);
  if (!sorted.instances.empty()) workspace_.open(sorted.instances.front());
  for (const NamedFile& file : sorted.unclear) {
    sorted.faults.push_back(file.name + " was left out: it does not give a whole instance.");
  }
  report(sorted.faults, {});
}

void Importer::accept() {
  if (!preview_ || !preview_->reading().instance) return;
  InstanceData data = preview_->reading().instance->data();
  if (!preview_->name.empty()) data.name = preview_->name;
  workspace_.open(library_.add(makeInstance(std::move(data))));
  skip();
  const bool arePlaces = workspace_.instance()->metric() == Metric::GreatCircle;
  const bool showsRoutes = workspace_.view == ViewId::Build || workspace_.view == ViewId::Optimise;
  if (!arePlaces || !showsRoutes || preview_) return;
  workspace_.camera = Camera::showingReach(*workspace_.instance());
  optimise_.start(optimise_.briefRequest());
}

void Importer::acceptAll() {
  if (!preview_ || !preview_->reading().instance) return;
  const Reading& model = preview_->reading();
  ReadOptions options = preview_->options();
  if (model.asks(Topic::Budget)) options.tmax = model.instance->tmax();
  std::erase_if(waiting_, [&](const NamedFile& file) {
    const Reading reading = proposeReading(file.bytes, file.name, options);
    // A question that the user has not seen, or other columns, need a preview of their own.
    bool isAlike = reading.instance && reading.table.columns == model.table.columns;
    for (const Question& question : reading.questions) isAlike &= model.asks(question.topic);
    if (isAlike) library_.add(reading.instance);
    return isAlike;
  });
  accept();
}

void Importer::skip() {
  preview_.reset();
  if (waiting_.empty()) return;
  preview_.emplace(std::move(waiting_.front()));
  waiting_.pop_front();
}

void Importer::cancel() {
  waiting_.clear();
  preview_.reset();
}

}  // namespace toplab
