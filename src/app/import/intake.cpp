#include "app/import/intake.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/archive/gzip.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

constexpr size_t kMostBytesOpenedAtOnce = 50'000;
constexpr size_t kLeastBytesWorthNotice = 1'000'000;

size_t bytesOfDrop(const std::vector<NamedFile>& files) {
  size_t bytes = 0;
  for (const NamedFile& file : files) bytes += file.bytes.size();
  return bytes;
}

bool isOpenedWithinFrame(const std::vector<NamedFile>& files) {
  const auto isPacked = [](const NamedFile& file) {
    return isZip(file.bytes) || isGzip(file.bytes);
  };
  return bytesOfDrop(files) <= kMostBytesOpenedAtOnce && std::ranges::none_of(files, isPacked);
}

std::optional<size_t> indexOfNotice(const Notices& notices, const std::string& text) {
  const auto shown = std::ranges::find(notices.all(), text, &Notice::text);
  if (shown == notices.all().end()) return std::nullopt;
  return shown - notices.all().begin();
}

}  // namespace

void Intake::take(std::vector<NamedFile> files) {
  waiting_.push_back(std::move(files));
  update();
}

void Intake::update() {
  if (current_ && !task_.isRunning()) {
    release();
    if (!task_.failure().empty())
      workspace_.notices.fail("The files were not opened. " + task_.failure());
  }
  // A matrix can join a preview only when that has been read.
  while (!current_ && !waiting_.empty() && !importer_.isBusy()) {
    std::vector<NamedFile> files = std::move(waiting_.front());
    waiting_.pop_front();
    workspace_.notices.attempt([&] {
      isOpenedWithinFrame(files) ? openAtOnce_(std::move(files)) : start(std::move(files));
    });
  }
  // A notice ends by itself, and the reading may outlast it.
  if (current_ && !current_->notice.empty() && !indexOfNotice(workspace_.notices, current_->notice))
    workspace_.notices.offer(current_->notice, "Cancel", [this] { task_.cancel(); });
}

void Intake::start(std::vector<NamedFile> files) {
  Drop drop{std::make_shared<std::vector<NamedFile>>(std::move(files))};
  SortTask task{.current = workspace_.instance(),
                .showsCompare = workspace_.view == ViewId::Compare,
                .attached = {drop.files}};
  for (const NamedFile& file : *drop.files) {
    task.names.push_back(file.name);
    task.attached.parts.emplace_back(file.bytes);
  }
  task_.submit(
      task, [this](std::optional<SortedFiles> sorted) { finish(std::move(sorted)); },
      [this](SortTask::Progress piece) { receive(std::move(piece)); });
  if (bytesOfDrop(*drop.files) >= kLeastBytesWorthNotice)
    drop.notice = fmt::format("Reading {}…", counted(std::ssize(task.names), "file"));
  current_ = std::move(drop);
}

void Intake::receive(SortTask::Progress piece) {
  if (piece.instance) return current_->instances.push_back(library_.add(piece.instance));
  if (piece.sizeOfNewFile) current_->contents.emplace_back().reserve(*piece.sizeOfNewFile);
  current_->contents.back() += piece.bytes;
}

void Intake::finish(std::optional<SortedFiles> sorted) {
  Drop drop = release();
  workspace_.notices.attempt([&] {
    if (!sorted) return openAtOnce_(std::move(*drop.files));
    sorted->instances = std::move(drop.instances);
    size_t next = 0;
    for (NamedFile* file : filesLeftIn(*sorted)) file->bytes = std::move(drop.contents.at(next++));
    importer_.show(std::move(*sorted));
  });
}

Intake::Drop Intake::release() {
  Drop drop = std::move(*current_);
  current_.reset();
  if (const auto index = indexOfNotice(workspace_.notices, drop.notice))
    workspace_.notices.dismiss(*index);
  return drop;
}

}  // namespace toplab
