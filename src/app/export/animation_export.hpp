#pragma once

#include <memory>

#include "app/playback/replay.hpp"
#include "app/workspace/workspace.hpp"

namespace toplab {

/// Turns a playback or a race into a GIF, a frame at a time, while the page goes on.
class AnimationExport {
 public:
  static constexpr int kWidth = 1280, kHeight = 720;
  /// A longer playback leaves steps out.
  static constexpr int kMostFrames = 300;

  explicit AnimationExport(Workspace& workspace) : workspace_(workspace) {}

  /// It ends with a download. `searched` is as for stepSentence.
  void start(std::vector<Replay> replays, const Solution* searched, double stepsPerSecond);
  void cancel() { film_.reset(); }
  bool isRunning() const { return film_ != nullptr; }
  /// From 0 to 1, while it runs.
  double progress() const;

 private:
  struct Film;

  void requestFrame();
  void takeFrame(std::string_view pixels);

  Workspace& workspace_;
  std::shared_ptr<Film> film_;
};

}  // namespace toplab
