#pragma once

#include <memory>

#include "jobs/tasks/executor.hpp"

namespace toplab {

/// The native executor. Callbacks come from inside deliverNext() and wait().
class ThreadExecutor : public Executor {
 public:
  /// 0 threads means one for each core.
  explicit ThreadExecutor(int threads = 0);
  ~ThreadExecutor() override;

  int width() const override;
  void submit(Submission submission) override;
  void cancel(const void* owner) override;

  /// Waits for one message and delivers it. False when no task is left.
  bool deliverNext();
  /// Returns when every task has ended, those that callbacks submit included.
  void wait() {
    while (deliverNext()) {
    }
  }

 private:
  struct Pool;
  std::unique_ptr<Pool> pool_;
};

}  // namespace toplab
