#pragma once

#include "app/playback/replay.hpp"

namespace toplab::ui {

void drawPseudocode(const Replay& replay);
/// The open route's budget, and the coin or the greedy values of the shown decision.
void drawDecisionGauges(const Replay& replay);
/// The score, and what each route takes, after the shown step of a search.
void drawSearchStanding(const SearchReplay& search);
/// A bar for the score of each route built so far. Hovering one lights it up on the map.
void drawPoolBars(const Replay& replay);

}  // namespace toplab::ui
