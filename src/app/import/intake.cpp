#include "app/import/intake.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "model/text.hpp"

namespace toplab {
namespace {

bool isOpenedWithinFrame(const std::vector<NamedFile>& files) {
  // It is read once to be sorted, and may be read again for its preview.
  return 2 * bytesOfFiles(files) <= kMostBytesReadAtOnce && std::ranges::none_of(files, isPacked);
}

}  // namespace

DropContext Intake::context(bool withResults) const {
  DropContext context{lab_.workspace.instance(), lab_.exercise.isMarking(),
                      lab_.workspace.view == ViewId::Compare};
  if (withResults || context.showsCompare) context.ofResults = lab_.compare.resultsContext();
  return context;
}

void Intake::openAtOnce(std::vector<NamedFile> files) {
  SortedDrop drop = sortDrop(std::move(files), context(true)).value_or(SortedDrop());
  if (drop.forImporter) lab_.library.addAll(drop.forImporter->instances);
  handOver(std::move(drop));
}

void Intake::handOver(SortedDrop drop) {
  if (!drop.forTeacher.empty()) lab_.exercise.receive(deliveryOf(drop.forTeacher));
  if (!drop.state.empty()) visit_.openState(drop.state);
  if (!drop.results.empty()) lab_.compare.takeResults(std::move(drop.results));
  if (drop.forImporter) lab_.importer.show(std::move(*drop.forImporter));
}

void Intake::take(std::vector<NamedFile> files) {
  waiting_.push_back(std::move(files));
  update();
}

bool Intake::update() {
  constexpr size_t kLeastBytesWorthNotice = 1'000'000;
  Notices& notices = lab_.workspace.notices;
  if (const std::string failure = task_.takeFailure(); !failure.empty())
    notices.fail("The files were not opened. " + failure);
  followNotice();
  if (waiting_.empty() || isReading()) return false;
  std::vector<NamedFile> files = std::move(waiting_.front());
  waiting_.pop_front();
  if (bytesOfFiles(files) >= kLeastBytesWorthNotice)
    notice_ = fmt::format("Reading {}…", counted(std::ssize(files), "file"));
  notices.attempt([&] {
    if (isOpenedWithinFrame(files)) return openAtOnce(std::move(files));
    start(std::make_shared<const std::vector<NamedFile>>(std::move(files)), false);
  });
  return true;
}

// A matrix can join a preview only when that has been read, and results only earlier ones.
bool Intake::isReading() const {
  return task_.isRunning() || lab_.importer.isBusy() || lab_.compare.isReadingResults();
}

// A notice ends by itself, and the reading may outlast it.
void Intake::followNotice() {
  if (notice_.empty()) return;
  Notices& notices = lab_.workspace.notices;
  const auto shown = std::ranges::find(notices.all(), notice_, &Notice::text);
  if (!isReading()) {
    if (shown != notices.all().end()) notices.dismiss(shown - notices.all().begin());
    notice_.clear();
  } else if (shown == notices.all().end()) {
    notices.offer(notice_, "Cancel", [this] {
      task_.cancel();
      lab_.importer.stopReading();
      lab_.compare.stopReadingResults();
    });
  }
}

void Intake::start(const SharedFiles& files, bool withResults) {
  const auto instances = std::make_shared<std::vector<InstancePtr>>();
  const auto finish = [this, files, instances](std::optional<SortedDrop> drop) {
    if (!drop) return start(files, true);
    if (drop->forImporter) drop->forImporter->instances = std::move(*instances);
    lab_.workspace.notices.attempt([&] { handOver(std::move(*drop)); });
  };
  task_.submit(DropTask{files, context(withResults)}, finish,
               [this, instances](const InstancePtr& instance) {
                 instances->push_back(lab_.library.add(instance));
               });
}

}  // namespace toplab
