#pragma once

#include "jobs/tasks/executor.hpp"
#include "jobs/tasks/wire.hpp"

namespace toplab {

/// What a task that reports progress gets to talk through.
template <class Progress>
class Reporter {
 public:
  explicit Reporter(TaskChannel& channel) : channel_(channel) {}
  void post(const Progress& progress) const { channel_.post(wire::pack(progress)); }
  bool isCancelled() const { return channel_.isCancelled(); }

 private:
  TaskChannel& channel_;
};

template <class Task>
std::string runPacked(std::string_view bytes, [[maybe_unused]] TaskChannel& channel) {
  Task task{};
  wire::read(bytes, task);
  if constexpr (requires { task.attached; }) {
    std::vector<size_t> sizes;
    wire::read(bytes, sizes);
    for (const size_t size : sizes) {
      task.attached.parts.push_back(bytes.substr(0, size));
      bytes = bytes.substr(size);
    }
  }
  if constexpr (requires { typename Task::Progress; }) {
    return wire::pack(task.run(Reporter<typename Task::Progress>(channel)));
  } else {
    return wire::pack(task.run());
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
/// or a type `Progress` and `Result run(const Reporter<Progress>&) const`. Beside its fields, it
/// may have `Attachments attached` and `bool isInstant() const`, as a Submission does.
class TaskGroup {
 public:
  explicit TaskGroup(Executor& executor) : executor_(executor) {}
  TaskGroup(const TaskGroup&) = delete;
  TaskGroup& operator=(const TaskGroup&) = delete;
  ~TaskGroup() { cancel(); }

  template <class Task, class OnResult, class OnProgress = std::nullptr_t>
  void submit(const Task& task, OnResult onResult, OnProgress onProgress = nullptr) {
    Submission submission{.entry = entryOf<Task>(), .task = wire::pack(task)};
    if constexpr (requires { task.attached; }) attach(submission, task.attached);
    if constexpr (requires { task.isInstant(); }) submission.isInstant = task.isInstant();
    submission.onResult = [onResult = std::move(onResult)](std::string_view bytes) mutable {
      onResult(wire::unpack<typename Task::Result>(bytes));
    };
    submission.onProgress = [=]([[maybe_unused]] std::string_view bytes) mutable {
      if constexpr (!std::is_null_pointer_v<OnProgress>) {
        onProgress(wire::unpack<typename Task::Progress>(bytes));
      }
    };
    submitPacked(std::move(submission));
  }

  void cancel();
  bool isRunning() const { return pending_ > 0; }
  int width() const { return executor_.width(); }
  /// Why a task or its callback failed, or "". A failure cancels the other tasks.
  const std::string& failure() const { return failure_; }

 private:
  static void attach(Submission& submission, const Attachments& attached);
  void submitPacked(Submission submission);
  void deliver(const std::function<void(std::string_view)>& callback, std::string_view bytes);
  void fail(const std::string& message);

  Executor& executor_;
  int pending_ = 0;
  std::string failure_;
};

}  // namespace toplab
