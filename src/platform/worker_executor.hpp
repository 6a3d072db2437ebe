#pragma once

#include <deque>
#include <memory>
#include <vector>

#include "jobs/tasks/executor.hpp"

namespace toplab {

/// What a worker sends. web/worker.js and web/workers.js use the same numbers.
enum class WorkerMessage { Progress, Result, Failure, Crash };

/// Runs tasks in Web Workers. Each owner may use `width` of them at once, so that a long job never
/// keeps a short one waiting.
class WorkerExecutor : public Executor {
 public:
  explicit WorkerExecutor(int width) : width_(width) {}

  int width() const override { return width_; }
  void submit(Submission submission) override;
  void cancel(const void* owner) override;

  void receive(int worker, WorkerMessage kind, std::string_view bytes);

 private:
  struct Slot {
    bool isBusy = false;
    std::shared_ptr<Submission> submission;  // Null while a cancelled task runs out.
  };

  void dispatch();

  int width_;
  std::vector<Slot> slots_;
  std::deque<Submission> waiting_;
};

/// The worker's side: runs a task, and posts its messages.
void runTaskInWorker(std::uintptr_t entry, std::string_view task);

}  // namespace toplab
