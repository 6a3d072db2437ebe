#include "app/share/visit.hpp"

#include <fmt/core.h>

#include "app/share/stored_state.hpp"
#include "io/link/envelope.hpp"
#include "model/built_in.hpp"
#include "model/error.hpp"

namespace toplab {

std::string Visit::stateOf(const std::string& slot) const {
  if (const auto found = left_.find(slot); found != left_.end()) return found->second;
  const std::optional<AutosaveRecord> record = store.find(slot);
  return record ? record->state : "";
}

std::string Visit::leave() {
  if (slot_.empty()) {
    const std::vector<AutosaveRecord> records = store.all();
    return records.empty() ? "" : records.front().slot;
  }
  if (std::string state = saver.leave(); !state.empty()) left_[slot_] = std::move(state);
  return saver.hasChanged() ? slot_ : origin_;
}

void Visit::begin(std::string slot, std::string origin) {
  slot_ = std::move(slot);
  origin_ = std::move(origin);
  saver.begin(slot_, slot_ + ' ' + origin_);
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
    saver.forgetMark();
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
  saver.forgetLastRecord();  // No address holds it, so it is saved at once.
  offerWayBack(left);
}

void Visit::resume(const std::string& slot) {
  leave();
  if (!show(slot)) return;
  begin(host_.uniqueName(), slot);
  host_.markHistory(slot_ + ' ' + origin_, false);
}

}  // namespace toplab
