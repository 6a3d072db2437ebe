#include "jobs/tasks/task_group.hpp"

#include <stdexcept>

namespace toplab {
namespace {

struct EmptyTask {
  using Result = bool;
  static Result run() { return true; }
};

}  // namespace

std::string_view takeBulkOfTask(std::string_view bytes, wire::BulkReceiver& bulk) {
  const auto size = wire::unpack<size_t>(wire::takeFront(bytes, sizeof(size_t)));
  const std::string_view own = wire::takeFront(bytes, size);
  bulk.take(bytes);
  // A task that was cancelled on its way must not run on half a matrix.
  if (bulk.isMidArray()) throw std::logic_error("a task was cut short");
  return own;
}

void TaskGroup::submitPacked(Submission submission, Receiver ofResult, Receiver ofProgress) {
  submission.owner = this;
  submission.task.insert(0, wire::pack(submission.task.size()));
  const auto bulk = std::make_shared<wire::BulkReceiver>();
  submission.onResult = [this, bulk, receive = std::move(ofResult)](std::string_view bytes) {
    --pending_;
    deliver([&] { receive(bytes, std::exchange(*bulk, {})); });
  };
  submission.onProgress = [this, bulk, receive = std::move(ofProgress)](std::string_view bytes) {
    const bool isSlice = bytes.back() == kEndsSlice;
    bytes.remove_suffix(1);
    deliver([&] {
      if (isSlice) return bulk->take(bytes);
      wire::BulkReceiver arrived = std::exchange(*bulk, {});
      if (receive) receive(bytes, std::move(arrived));
    });
  };
  submission.onFailure = [this](const std::string& message) { fail(message); };
  failure_.clear();
  ++pending_;
  executor_.submit(std::move(submission));
}

void TaskGroup::inLaterTurn(std::function<void()> step) {
  submit(EmptyTask(), [step = std::move(step)](bool) { step(); });
}

void TaskGroup::deliver(const std::function<void()>& delivery) {
  try {
    delivery();
  } catch (const std::exception& error) {
    fail(error.what());
  }
}

void TaskGroup::fail(const std::string& message) {
  failure_ = message;
  cancel();
}

void TaskGroup::cancel() {
  executor_.cancel(this);
  pending_ = 0;
}

}  // namespace toplab
