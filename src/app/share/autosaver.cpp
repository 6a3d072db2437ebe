#include "app/share/autosaver.hpp"

#include "app/share/stored_state.hpp"
#include "io/link/envelope.hpp"
#include "io/results/stored_results.hpp"
#include "jobs/compare/sample_batches.hpp"
#include "model/error.hpp"

namespace toplab {
namespace {

struct StoredSamplesTask {
  SentSamples samples;

  using Result = std::vector<std::string>;
  static auto fields(auto& t) { return std::tie(t.samples); }
  Result run() const { return storedFormOfSamples(samples.arrived()); }
};

struct SealTask {
  std::shared_ptr<const std::string> record;

  using Result = std::string;
  static auto fields(auto& t) { return std::tie(t.record); }
  // The browser stores it on the main thread, which takes the longer the longer it is.
  Result run() const { return sealRecord(*record, Packing::Smallest); }
};

}  // namespace

void Autosaver::begin(std::string slot, std::string mark) {
  slot_ = std::move(slot);
  mark_ = std::move(mark);
  lastRecord_ = snapshot().record;
  hasChanged_ = isMarked_ = false;
}

std::string Autosaver::leave() {
  stopSteps();
  saveResults();
  const Snapshot present = snapshot();
  if (present.record.empty()) return "";
  std::string state = sealRecord(present.record, Packing::Fastest);
  hasChanged_ |= present.record != lastRecord_;
  if (present.record != lastRecord_ && isOn()) write(state, present.title);
  return state;
}

Autosaver::Snapshot Autosaver::snapshot() {
  try {
    return {sharing_.record(Extent::AllViews), sharing_.title()};
  } catch (const InputError&) {
    return {};
  }
}

bool Autosaver::write(std::string state, std::string title) {
  return store_.keep({slot_, host_.milliseconds(), std::move(state), std::move(title)});
}

bool Autosaver::saveResults() {
  lab_.workspace.keepRoutes();
  lab_.compare.keepResults();
  return sharing_.isEmbedded || lab_.workspace.results.flush();
}

void Autosaver::prepareImportedResults() {
  const SharedResults results = lab_.compare.settings.imported;
  if (results->samples.empty() || !results.storedSamples().empty()) return;
  if (fitInOneBatch(results->samples) || !canBeStored(*results)) return;
  storing_.submit(
      StoredSamplesTask{{results->samples, results}},
      [results](StoredSamplesTask::Result stored) { results.storedSamples() = std::move(stored); });
}

bool Autosaver::prepare() {
  if (!isOn()) return true;
  if (sealing_.isRunning()) return false;
  if (!storing_.takeFailure().empty()) {
    saving_ = snapshot();  // Without the worker, then.
    return true;
  }
  if (!storing_.isRunning()) prepareImportedResults();
  if (storing_.isRunning()) return false;
  Snapshot present;
  const std::vector<InstanceToStore> slow = sharing_.codec.findSlow([&] { present = snapshot(); });
  if (!slow.empty()) {
    storing_.submit(slow[0], [this, stored = slow[0]](InstanceToStore::Result bytes) {
      sharing_.codec.remember(stored, std::move(bytes));
    });
    return false;
  }
  saving_ = std::move(present);
  return true;
}

std::string Autosaver::latestNotice() const {
  const std::vector<Notice>& notices = lab_.workspace.notices.all();
  return notices.empty() ? "" : notices.back().text;
}

void Autosaver::seal() {
  constexpr size_t kMostBytesSealedHere = 200'000;
  if (saving_->record.size() <= kMostBytesSealedHere || !sealing_.takeFailure().empty()) {
    saving_->state = sealRecord(saving_->record, Packing::Fastest);
    return;
  }
  Snapshot sent = *std::exchange(saving_, std::nullopt);
  const auto record = std::make_shared<std::string>(std::move(sent.record));
  sealing_.submit(SealTask{record}, [this, record, title = sent.title](std::string state) {
    saveState({std::move(*record), title, std::move(state)});
    sealing_.inLaterTurn([this] { saveResultsOrWarn(); });
  });
}

void Autosaver::stopSteps() {
  sealing_.cancel();
  saving_.reset();
}

bool Autosaver::goOn() {
  if (!saving_) return false;
  const std::string before = latestNotice();
  if (saving_->record == lastRecord_) {
    saving_.reset();
    saveResultsOrWarn();
  } else if (saving_->state.empty() && !saving_->record.empty()) {
    seal();
  } else {
    saveState({saving_->record, saving_->title, std::move(saving_->state)});
  }
  return latestNotice() != before;
}

bool Autosaver::save() {
  if (!isOn()) return false;
  stopSteps();
  const std::string before = latestNotice();
  saveState(snapshot());
  saveResultsOrWarn();
  return latestNotice() != before;
}

void Autosaver::saveResultsOrWarn() {
  if (!saveResults() && !hasWarned_) lab_.workspace.notices.warn(kResultsNotStored);
}

void Autosaver::saveState(Snapshot snapshot) {
  auto& [record, title, state] = snapshot;
  if (record == lastRecord_) return;
  lastRecord_ = std::move(record);
  if (state.empty() && !lastRecord_.empty()) state = sealRecord(lastRecord_, Packing::Fastest);
  const bool isSaved = !state.empty() && write(std::move(state), std::move(title));
  // The address would now stand for something that is no longer on the screen.
  if (isSaved && !isMarked_) host_.markHistory(mark_, false);
  isMarked_ |= isSaved;
  hasChanged_ = true;
  if (std::exchange(hasWarned_, !isSaved) || isSaved) return;
  lab_.workspace.notices.warn(
      lastRecord_.empty()
          ? "This is too large for autosave. Use Export to keep your work."
          : "Autosave is off, because this browser's storage is full or blocked. To keep your "
            "work, use Share and save it as a web page.");
}

}  // namespace toplab
