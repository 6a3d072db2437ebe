#include "app/playback/recorder.hpp"

#include <algorithm>
#include <utility>

namespace toplab {

bool Recorder::follow(std::vector<RecordTask> wanted) {
  if (wanted != wanted_) {
    const bool canStandIn = !wanted.empty() && wanted.size() == wanted_.size() &&
                            wanted.front().instance == wanted_.front().instance;
    if (!canStandIn) replays_.clear();
    wanted_ = std::move(wanted);
    start();
  }
  if (wanted_.empty() || tasks_.failure().empty()) return true;
  notices_.fail(tasks_.failure());
  wanted_.clear();
  replays_.clear();
  return false;
}

void Recorder::start() {
  tasks_.cancel();
  arrived_.assign(wanted_.size(), {});
  for (size_t index = 0; index < wanted_.size(); ++index) {
    tasks_.submit(wanted_[index], [this, index](Recording recording) {
      arrived_[index] = std::move(recording);
      if (tasks_.isRunning()) return;
      replays_.clear();
      for (size_t lane = 0; lane < wanted_.size(); ++lane) {
        replays_.emplace_back(wanted_[lane], std::move(arrived_[lane]));
      }
    });
  }
}

int Recorder::lastStep() const {
  int last = 0;
  for (const Replay& replay : replays_) last = std::max(last, replay.lastStep());
  return last;
}

void Recorder::seek(int step) {
  for (Replay& replay : replays_) replay.seek(step);
}

}  // namespace toplab
