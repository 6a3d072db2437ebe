#include "jobs/tasks/task_group.hpp"

namespace toplab {

void TaskGroup::attach(Submission& submission, const Attachments& attached) {
  std::vector<size_t> sizes;
  sizes.reserve(attached.parts.size());
  for (const std::string_view part : attached.parts) sizes.push_back(part.size());
  wire::write(submission.task, sizes);
  submission.attached = attached;
}

void TaskGroup::submitPacked(Submission submission) {
  submission.owner = this;
  submission.onResult = [this, onResult = std::move(submission.onResult)](std::string_view bytes) {
    --pending_;
    deliver(onResult, bytes);
  };
  submission.onProgress = [this, onProgress = std::move(submission.onProgress)](
                              std::string_view bytes) { deliver(onProgress, bytes); };
  submission.onFailure = [this](const std::string& message) { fail(message); };
  failure_.clear();
  ++pending_;
  executor_.submit(std::move(submission));
}

void TaskGroup::deliver(const std::function<void(std::string_view)>& callback,
                        std::string_view bytes) {
  try {
    callback(bytes);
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
