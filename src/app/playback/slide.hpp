#pragma once

#include <span>

#include "app/playback/replay.hpp"
#include "chart/camera.hpp"

namespace toplab {

inline constexpr int kSlideWidth = 960, kSlideHeight = 540;

/// The shown step of one replay, or of a race's lanes, as an SVG file in which nothing shifts from
/// step to step. `searched` is as for stepSentence. A caption makes it higher.
std::string slideSvg(std::span<const Replay> replays, const Solution* searched,
                     const Camera& camera, std::string_view caption);

}  // namespace toplab
