#include "app/export/animation_export.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "app/export/gif_writer.hpp"
#include "app/playback/slide.hpp"

namespace toplab {
namespace {

// Players slow shorter frames down, each in its own way.
constexpr double kShortestFrame = 0.05;
constexpr double kLastFrameSeconds = 4;

}  // namespace

struct AnimationExport::Film {
  std::vector<Replay> replays;
  std::optional<Solution> searched;
  Camera camera;
  double secondsAFrame = 1;
  int stride = 1, step = 0, lastStep = 0;
  GifWriter gif{kWidth, kHeight};
};

void AnimationExport::start(std::vector<Replay> replays, const Solution* searched,
                            double stepsPerSecond) {
  film_ = std::make_shared<Film>();
  Film& film = *film_;
  film.replays = std::move(replays);
  if (searched) film.searched = *searched;
  film.camera = workspace_.camera;
  for (const Replay& replay : film.replays)
    film.lastStep = std::max(film.lastStep, replay.lastStep());
  film.secondsAFrame = std::max(1 / stepsPerSecond, kShortestFrame);
  film.stride = std::max(static_cast<int>(std::lround(stepsPerSecond * film.secondsAFrame)),
                         (film.lastStep + kMostFrames - 2) / (kMostFrames - 1));
  requestFrame();
}

double AnimationExport::progress() const { return 1.0 * film_->step / film_->lastStep; }

void AnimationExport::requestFrame() {
  Film& film = *film_;
  for (Replay& replay : film.replays) replay.seek(film.step);
  const std::string svg =
      slideSvg(film.replays, film.searched ? &*film.searched : nullptr, film.camera, "");
  workspace_.host.rasterise(svg, kWidth, kHeight,
                            [this, asker = std::weak_ptr(film_)](std::string_view pixels) {
                              if (asker.expired()) return;
                              if (!workspace_.notices.attempt([&] { takeFrame(pixels); })) cancel();
                            });
}

void AnimationExport::takeFrame(std::string_view pixels) {
  if (pixels.empty()) return cancel();
  Film& film = *film_;
  const bool isLast = film.step == film.lastStep;
  film.gif.add(pixels, isLast ? kLastFrameSeconds : film.secondsAFrame);
  if (!isLast) {
    film.step = std::min(film.step + film.stride, film.lastStep);
    return requestFrame();
  }
  const std::string name = film.replays.front().instance().name() +
                           (film.replays.size() > 1 ? "-race.gif" : "-playback.gif");
  workspace_.host.download(name, "image/gif", film.gif.finish());
  if (film.stride > 1) {
    workspace_.notices.inform(fmt::format(
        "The animation shows one step in {}: it has at most {} frames, and {:g} a second.",
        film.stride, kMostFrames, 1 / kShortestFrame));
  }
  cancel();
}

}  // namespace toplab
