#pragma once

#include <utility>

#include "jobs/tasks/executor.hpp"
#include "jobs/tasks/wire.hpp"

namespace toplab {

/// The last byte of what a task posts.
inline constexpr char kEndsSlice = 's', kEndsProgress = 'p';

/// Posts the slices that a value's bytes need, and returns those bytes.
template <class T>
std::string packForPage(const T& value, TaskChannel& channel) {
  wire::BulkSender bulk;
  std::string bytes = wire::pack(value, &bulk);
  while (!bulk.isEmpty()) channel.post(bulk.nextSlice() + kEndsSlice);
  return bytes;
}

/// What a task that reports progress gets to talk through.
template <class Progress>
class Reporter {
 public:
  explicit Reporter(TaskChannel& channel) : channel_(channel) {}
  void post(const Progress& progress) const {
    channel_.post(packForPage(progress, channel_) + kEndsProgress);
  }
  bool isCancelled() const { return channel_.isCancelled(); }

 private:
  TaskChannel& channel_;
};

/// Parts what an executor hands over into the task's own bytes and its bulk.
std::string_view takeBulkOfTask(std::string_view bytes, wire::BulkReceiver& bulk);

template <class Task>
std::string runPacked(std::string_view bytes, TaskChannel& channel) {
  wire::BulkReceiver bulk;
  bytes = takeBulkOfTask(bytes, bulk);
  const auto task = wire::unpack<Task>(bytes, std::move(bulk));
  if constexpr (requires { typename Task::Progress; }) {
    return packForPage(task.run(Reporter<typename Task::Progress>(channel)), channel);
  } else {
    return packForPage(task.run(), channel);
  }
}

/// In the page, the LP solver is in a module of its own, whose one kind of task has no entry here.
template <class Task>
constexpr TaskEntry entryOf() {
#ifdef __EMSCRIPTEN__
  constexpr bool kIsElsewhere = requires { Task::kNeedsBoundsModule; };
#else
  constexpr bool kIsElsewhere = false;
#endif
  if constexpr (kIsElsewhere) {
    return nullptr;
  } else {
    return &runPacked<Task>;
  }
}

/// The tasks of one job. Destroying the group cancels them, so callbacks may capture its owner.
///
/// A task is a struct that wire.hpp can pack, with a type `Result` and either `Result run() const`,
/// or a type `Progress` and `Result run(const Reporter<Progress>&) const`. It may have
/// `bool isInstant() const`, as a Submission does. It is copied, so it shares what is large.
class TaskGroup {
 public:
  explicit TaskGroup(Executor& executor) : executor_(executor) {}
  TaskGroup(const TaskGroup&) = delete;
  TaskGroup& operator=(const TaskGroup&) = delete;
  ~TaskGroup() { cancel(); }

  template <class Task, class OnResult, class OnProgress = std::nullptr_t>
  void submit(const Task& task, OnResult onResult, OnProgress onProgress = nullptr) {
    Submission submission{.entry = entryOf<Task>()};
    const auto kept = std::make_shared<const Task>(task);
    submission.task = wire::pack(*kept, &submission.bulk);
    if (!submission.bulk.isEmpty()) submission.bulk.keeper = kept;
    if constexpr (requires { task.isInstant(); }) submission.isInstant = task.isInstant();
    Receiver ofProgress;
    if constexpr (!std::is_null_pointer_v<OnProgress>)
      ofProgress = receiverOf<typename Task::Progress>(std::move(onProgress));
    submitPacked(std::move(submission), receiverOf<typename Task::Result>(std::move(onResult)),
                 std::move(ofProgress));
  }

  /// For long work that must stay on this thread: frames and input can come before the next step.
  void inLaterTurn(std::function<void()> step);

  void cancel();
  bool isRunning() const { return pending_ > 0; }
  int width() const { return executor_.width(); }
  /// Why a task or its callback failed, or "". A failure cancels the other tasks.
  const std::string& failure() const { return failure_; }
  /// The same, but only once.
  std::string takeFailure() { return std::exchange(failure_, ""); }

 private:
  using Receiver = std::function<void(std::string_view, wire::BulkReceiver)>;

  template <class T, class Callback>
  static Receiver receiverOf(Callback callback) {
    return
        [callback = std::move(callback)](std::string_view bytes, wire::BulkReceiver bulk) mutable {
          callback(wire::unpack<T>(bytes, std::move(bulk)));
        };
  }

  void submitPacked(Submission submission, Receiver ofResult, Receiver ofProgress);
  void deliver(const std::function<void()>& delivery);
  void fail(const std::string& message);

  Executor& executor_;
  int pending_ = 0;
  std::string failure_;
};

}  // namespace toplab
