#pragma once

#include "app/playback/replay.hpp"
#include "app/workspace/notices.hpp"
#include "jobs/tasks/task_group.hpp"

namespace toplab {

/// Keeps replays in step with the settings, by recording their runs in workers.
class Recorder {
 public:
  Recorder(Executor& executor, Notices& notices) : tasks_(executor), notices_(notices) {}

  /// Records these runs, unless they are the ones last asked for. False if that has failed.
  bool follow(std::vector<RecordTask> wanted);
  bool isRunning() const { return tasks_.isRunning(); }

  /// While work goes on, they may stem from earlier settings, but never from another instance.
  const std::vector<Replay>& replays() const { return replays_; }
  /// The last step of the longest replay.
  int lastStep() const;
  void seek(int step);

 private:
  void start();

  TaskGroup tasks_;
  Notices& notices_;
  std::vector<RecordTask> wanted_;
  std::vector<Recording> arrived_;
  std::vector<Replay> replays_;
};

}  // namespace toplab
