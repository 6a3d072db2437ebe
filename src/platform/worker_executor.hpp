#pragma once

#include <deque>
#include <memory>
#include <vector>

#include "platform/worker_side.hpp"

namespace toplab {

/// Runs tasks in Web Workers. Each owner may use `width` of them at once, so that a long job never
/// keeps a short one waiting.
class WorkerExecutor : public Executor {
 public:
  /// Asked each time, since the glue learns only after the start whether workers are blocked.
  int width() const override { return browser()["cores"].as<int>(); }
  void submit(Submission submission) override;
  void cancel(const void* owner) override;

  /// Runs the instant tasks submitted so far in the page, so that its first picture need not wait
  /// for a worker. Later ones go to workers as all others do.
  void endStartUp();
  void receive(int worker, WorkerMessage kind, std::string_view bytes);
  /// Of the bulk of a worker's task. Empty after the last.
  std::string nextSlice(int worker);

 private:
  struct Slot {
    bool isBusy = false;
    std::shared_ptr<Submission> submission;  // Null while a cancelled task runs out.
  };

  void dispatch();

  std::vector<Slot> slots_;
  std::deque<Submission> waiting_;
  bool isStartingUp_ = true;
};

}  // namespace toplab
