#include "platform/worker_executor.hpp"

#include <algorithm>

#include "platform/bridge.hpp"

namespace toplab {
namespace {

class DirectChannel : public TaskChannel {
 public:
  explicit DirectChannel(const Submission& submission) : submission_(submission) {}
  void post(std::string progress) override { submission_.onProgress(progress); }
  bool isCancelled() const override { return false; }

 private:
  const Submission& submission_;
};

}  // namespace

void WorkerExecutor::submit(Submission submission) {
  submission.isInstant &= submission.bulk.isEmpty();
  waiting_.push_back(std::move(submission));
  dispatch();
}

void WorkerExecutor::cancel(const void* owner) {
  std::erase_if(waiting_, [&](const Submission& waiting) { return waiting.owner == owner; });
  for (size_t worker = 0; worker < slots_.size(); ++worker) {
    Slot& slot = slots_[worker];
    if (!slot.submission || slot.submission->owner != owner) continue;
    slot.submission.reset();
    browser().call<void>("abandonTask", worker);
  }
}

void WorkerExecutor::dispatch() {
  const int most = width();
  for (auto next = waiting_.begin(); next != waiting_.end();) {
    // Cancelled tasks count too, or a dragged slider would start a worker for each step.
    const auto rivals = std::ranges::count_if(slots_, [&](const Slot& slot) {
      return slot.isBusy && (!slot.submission || slot.submission->owner == next->owner);
    });
    if (rivals >= most || (isStartingUp_ && next->isInstant)) {
      ++next;
      continue;
    }
    const size_t worker = std::ranges::find(slots_, false, &Slot::isBusy) - slots_.begin();
    if (worker == slots_.size()) slots_.emplace_back();
    browser().call<void>("startTask", worker, reinterpret_cast<std::uintptr_t>(next->entry),
                         byteView(next->task), !next->bulk.isEmpty());
    next->task = std::string();
    slots_[worker] = {true, std::make_shared<Submission>(std::move(*next))};
    next = waiting_.erase(next);
  }
}

void WorkerExecutor::endStartUp() {
  while (true) {
    const auto next = std::ranges::find_if(waiting_, &Submission::isInstant);
    if (next == waiting_.end()) break;
    const Submission submission = std::move(*next);
    waiting_.erase(next);
    DirectChannel channel(submission);
    try {
      submission.onResult(submission.entry(submission.task, channel));
    } catch (const std::exception& error) {
      submission.onFailure(error.what());
    }
  }
  isStartingUp_ = false;
}

std::string WorkerExecutor::nextSlice(int worker) {
  const std::shared_ptr<Submission>& submission = slots_.at(worker).submission;
  return submission ? submission->bulk.nextSlice() : "";
}

void WorkerExecutor::receive(int worker, WorkerMessage kind, std::string_view bytes) {
  const std::shared_ptr<Submission> submission = slots_.at(worker).submission;
  if (kind != WorkerMessage::Progress) slots_[worker] = {};
  if (submission) {
    if (kind == WorkerMessage::Progress) return submission->onProgress(bytes);
    if (kind == WorkerMessage::Result) submission->onResult(bytes);
    if (kind == WorkerMessage::Failure) submission->onFailure(std::string(bytes));
    if (kind == WorkerMessage::Crash) {
      submission->onFailure("A background worker failed (" + std::string(bytes) +
                            ") and has been replaced. Please run it again.");
    }
  }
  dispatch();
}

}  // namespace toplab
