#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "jobs/tasks/bulk.hpp"

namespace toplab {

/// A running task's line to whoever started it.
class TaskChannel {
 public:
  virtual ~TaskChannel() = default;
  virtual void post(std::string progress) = 0;
  /// Long tasks poll this. It stays false in a browser, where a cancelled worker is just ended.
  virtual bool isCancelled() const = 0;
};

/// Turns a packed task into its packed result. A worker runs the same WebAssembly module as the
/// page, so the address of such a function means the same on both sides.
using TaskEntry = std::string (*)(std::string_view task, TaskChannel& channel);

struct Submission {
  const void* owner = nullptr;
  TaskEntry entry = nullptr;
  std::string task;
  wire::BulkSender bulk;   ///< The executor appends its slices to the task, at its own pace.
  bool isInstant = false;  ///< It takes far less time than a worker takes to start.
  std::function<void(std::string_view)> onProgress;
  std::function<void(std::string_view)> onResult;
  std::function<void(const std::string& message)> onFailure;
};

/// Runs tasks elsewhere: on threads natively, in Web Workers in the page. Callbacks come on the
/// submitter's thread, and never from inside submit(). Use it through TaskGroup.
class Executor {
 public:
  virtual ~Executor() = default;
  /// How many tasks run at once.
  virtual int width() const = 0;
  virtual void submit(Submission submission) = 0;
  /// Drops the owner's tasks. None of their callbacks comes afterwards.
  virtual void cancel(const void* owner) = 0;
};

}  // namespace toplab
