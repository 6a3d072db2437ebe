#pragma once

#include <span>
#include <string>

#include "app/playback/decision_sentence.hpp"

namespace toplab {

/// The shown step in one sentence, with its numbers. `searched` is the result of the search that
/// follows the heuristic, if there is one and it has ended.
std::string stepSentence(const Replay& replay, const Solution* searched = nullptr);
/// "Score 840", and whether the routes are not valid.
std::string stepScoreText(const Replay& replay, const Solution* searched);
/// The step in a few words, for a lane of the race.
std::string stepHeadline(const Replay& replay);
double leadingScore(std::span<const Replay> lanes);
/// Who leads a race, or has won it.
std::string raceHeadline(std::span<const Replay> lanes);
/// The same, with the others' scores.
std::string raceSentence(std::span<const Replay> lanes);

/// "H2" or "Rule".
std::string shortName(const Method& method);
/// "Nearest neighbour (H2)", "Your rule" or a rule's name.
std::string titleOf(const Method& method);

}  // namespace toplab
