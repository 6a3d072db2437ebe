#pragma once

#include <span>
#include <string>

#include "app/playback/decision_sentence.hpp"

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

/// "H2" or "Rule".
std::string shortName(const Method& method);
/// "Nearest neighbour (H2)", "Your rule" or a rule's name.
std::string titleOf(const Method& method);

}  // namespace toplab
