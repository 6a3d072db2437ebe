#pragma once

#include "jobs/tasks/executor.hpp"
#include "platform/bridge.hpp"

namespace toplab {

/// What a worker sends. web/worker.js and web/workers.js use the same numbers.
enum class WorkerMessage { Progress, Result, Failure, Crash };

inline void postToPage(WorkerMessage kind, std::string_view bytes) {
  browser().call<void>("post", static_cast<int>(kind), byteView(bytes));
}

class WorkerChannel : public TaskChannel {
 public:
  void post(std::string progress) override { postToPage(WorkerMessage::Progress, progress); }
  bool isCancelled() const override { return false; }
};

/// Runs a task, and posts its messages.
inline void runTaskInWorker(TaskEntry entry, std::string_view task) {
  WorkerChannel channel;
  try {
    postToPage(WorkerMessage::Result, entry(task, channel));
  } catch (const std::exception& error) {
    postToPage(WorkerMessage::Failure, error.what());
  }
}

}  // namespace toplab
