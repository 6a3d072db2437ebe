#pragma once

#include <span>
#include <string>

#include "app/playback/replay.hpp"

namespace toplab {

/// The shown step in one sentence, with its numbers. `searched` is the result of the search that
/// follows the heuristic, if there is one and it has ended.
std::string stepSentence(const Replay& replay, const Solution* searched = nullptr);
/// The same in a few words, for a lane of the race.
std::string stepHeadline(const Replay& replay);
/// Who leads a race, or has won it.
std::string raceSentence(std::span<const Replay> lanes);

/// What playback leaves out of this method, or "" when it shows all of it.
std::string playbackLimits(const Method& method);

/// A greedy value, to three significant digits.
std::string greedyText(double value);
/// "0.31 < 0.5" or "0.72 ≥ 0.5".
std::string coinText(double coin, double probability);
/// "H2".
std::string shortName(Heuristic heuristic);

}  // namespace toplab
