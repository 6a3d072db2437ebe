#include "app/share/visit.hpp"

#include <fmt/core.h>

#include "app/share/stored_state.hpp"
#include "io/link/envelope.hpp"
#include "io/results/stored_results.hpp"
#include "model/built_in.hpp"
#include "model/error.hpp"

namespace toplab {

std::string Visit::stateOf(const std::string& slot) const {
  if (const auto found = left_.find(slot); found != left_.end()) return found->second;
  const std::optional<AutosaveRecord> record = store.find(slot);
  return record ? record->state : "";
}

// "" when there is too much.
std::string Visit::presentRecord() {
  try {
    return sharing_.record(Extent::AllViews);
  } catch (const InputError&) {
    return "";
  }
}

bool Visit::write(const std::string& record) {
  if (record.empty()) return false;
  std::string state = std::exchange(preparedState_, "");
  if (std::exchange(preparedRecord_, "") != record) state = sealRecord(record, Packing::Fastest);
  return store.keep({slot_, host_.milliseconds(), std::move(state), sharing_.title()});
}

bool Visit::saveResults() {
  lab_.workspace.keepRoutes();
  lab_.compare.keepResults();
  return sharing_.isEmbedded || lab_.workspace.results.flush();
}

void Visit::prepareImportedResults() {
  if (!prepareToStore(lab_.compare.settings.imported))
    storing_.inLaterTurn([this] { prepareImportedResults(); });
}

bool Visit::prepareToSave() {
  // Where a worker has failed, save() does it all.
  if (slot_.empty() || sharing_.isEmbedded || !storing_.takeFailure().empty()) return true;
  if (!storing_.isRunning()) prepareImportedResults();
  if (storing_.isRunning()) return false;
  std::string record;
  const std::vector<InstanceToStore> slow =
      sharing_.codec.findSlow([&] { record = presentRecord(); });
  if (!slow.empty()) {
    storing_.submit(slow[0], [this, stored = slow[0]](InstanceToStore::Result bytes) {
      sharing_.codec.remember(stored, std::move(bytes));
    });
    return false;
  }
  if (record.empty() || record == lastRecord_) return true;
  preparedState_ = sealRecord(record, Packing::Fastest);
  preparedRecord_ = std::move(record);
  return true;
}

bool Visit::save() {
  if (slot_.empty() || sharing_.isEmbedded) return false;
  const std::vector<Notice>& notices = lab_.workspace.notices.all();
  const auto latest = [&] { return notices.empty() ? "" : notices.back().text; };
  const std::string before = latest();
  saveState();
  if (!saveResults() && !hasWarned_) lab_.workspace.notices.warn(kResultsNotStored);
  return latest() != before;
}

void Visit::saveState() {
  std::string record = presentRecord();
  if (record == lastRecord_) return;
  lastRecord_ = std::move(record);
  const bool isSaved = write(lastRecord_);
  // The address would now stand for something that is no longer on the screen.
  if (isSaved && !isMarkedAsOwn_) host_.markHistory(slot_ + ' ' + origin_, false);
  isMarkedAsOwn_ |= isSaved;
  hasChanged_ = true;
  if (std::exchange(hasWarned_, !isSaved) || isSaved) return;
  lab_.workspace.notices.warn(
      lastRecord_.empty()
          ? "This is too large for autosave. Use Export to keep your work."
          : "Autosave is off, because this browser's storage is full or blocked. To keep your "
            "work, use Share and save it as a web page.");
}

std::string Visit::leave() {
  if (slot_.empty()) {
    const std::vector<AutosaveRecord> records = store.all();
    return records.empty() ? "" : records.front().slot;
  }
  saveResults();
  if (const std::string record = presentRecord(); !record.empty()) {
    hasChanged_ |= record != lastRecord_;
    if (record != lastRecord_ && !sharing_.isEmbedded) write(record);
    left_[slot_] = sealRecord(record, Packing::Fastest);
  }
  return hasChanged_ ? slot_ : origin_;
}

void Visit::begin(std::string slot, std::string origin) {
  slot_ = std::move(slot);
  origin_ = std::move(origin);
  lastRecord_ = presentRecord();
  hasChanged_ = isMarkedAsOwn_ = false;
}

bool Visit::show(const std::string& slot) {
  const std::string state = stateOf(slot);
  if (state.empty()) return false;
  try {
    sharing_.show(decodeState(unsealRecord(state)));
    return true;
  } catch (const InputError&) {
    lab_.workspace.notices.warn(
        "An autosave cannot be read: it is damaged, or comes from a newer TOP Lab.");
    return false;
  }
}

void Visit::showShared(StoredState state) {
  const InstancePtr& instance = state.content.original;
  if (!state.content.isEmbedded && !isBuiltInName(instance->name())) lab_.library.add(instance);
  sharing_.show(std::move(state));
}

void Visit::offerWayBack(const std::string& slot) {
  if (slot.empty() || sharing_.isEmbedded) return;
  lab_.workspace.notices.offer("Your earlier work is kept. Share lists it under Autosaves.",
                               "Back to my work", [this, slot] { resume(slot); });
}

void Visit::arriveAtLink(const std::string& link, const std::string& left) {
  try {
    const std::string record = unsealRecord(link);
    const bool isTeachers = isForTeacher(record);
    if (isTeachers) {
      lab_.exercise.receive(readDelivery({{"Link", link}}));
    } else {
      showShared(decodeState(record));
    }
    begin(host_.uniqueName(), "");
    host_.markHistory(slot_ + ' ', true);
    if (!isTeachers) offerWayBack(left);
  } catch (const InputError& error) {
    // The entry stays unmarked, so that a reload gives the message again.
    if (slot_.empty()) begin(host_.uniqueName(), show(left) ? left : "");
    isMarkedAsOwn_ = false;
    lab_.workspace.notices.fail(
        fmt::format("{} What you see is not what was shared.", error.what()));
  }
}

void Visit::arrive(const Arrival& arrival) {
  const bool isFirst = slot_.empty();
  const std::string left = leave();
  const size_t gap = std::min(arrival.mark.find(' '), arrival.mark.size());
  const std::string own = arrival.mark.substr(0, gap);
  const std::string origin = arrival.mark.substr(std::min(gap + 1, arrival.mark.size()));
  const bool wasHere = left_.contains(own);
  if (show(own)) {
    // A duplicated tab has the mark of the tab that it was copied from.
    begin(arrival.isReload || wasHere ? own : host_.uniqueName(), store.find(own) ? own : origin);
  } else if (show(origin)) {
    begin(host_.uniqueName(), origin);
  } else if (!arrival.link.empty()) {
    return arriveAtLink(arrival.link, left);
  } else if (isFirst) {
    const bool resumes = own.empty() && show(left);
    begin(host_.uniqueName(), resumes ? left : "");
  }
  host_.markHistory(slot_ + ' ' + origin_, true);
}

bool Visit::openFile(std::string_view bytes) {
  const std::string link = stateInFile(bytes);
  if (!link.empty()) openState(link);
  return !link.empty();
}

void Visit::openState(const std::string& link) {
  StoredState state = decodeState(unsealRecord(link));
  state.content.isEmbedded = sharing_.isEmbedded;
  const std::string left = leave();
  showShared(std::move(state));
  begin(host_.uniqueName(), "");
  lastRecord_.clear();  // No address holds it, so it is saved at once.
  offerWayBack(left);
}

void Visit::resume(const std::string& slot) {
  leave();
  if (!show(slot)) return;
  begin(host_.uniqueName(), slot);
  host_.markHistory(slot_ + ' ' + origin_, false);
}

}  // namespace toplab
