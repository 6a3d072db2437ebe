#pragma once

#include "app/playback/replay.hpp"

namespace toplab {

/// The shown decision with its numbers: what is picked, why, and what becomes of the route.
std::string decisionSentence(const Replay& replay);

/// "12.5 of 30", or "5:13 of 8:00" for a day that goes by the clock.
std::string shareOfBudgetText(const Instance& instance, double length, int decimals = 2);
/// A greedy value, to three significant digits.
std::string greedyText(double value);
/// "0.31 < 0.5" or "0.72 ≥ 0.5".
std::string coinText(double coin, double probability);

}  // namespace toplab
