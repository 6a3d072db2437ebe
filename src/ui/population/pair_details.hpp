#pragma once

#include "app/population/population_state.hpp"
#include "ui/context.hpp"

namespace toplab::ui {

/// The PointCount table of the selected pair, and the steps that give their difference.
void drawPairDetails(PopulationState& state);
/// The routes of the cell under the pointer, or else of the cell that the shown step takes.
Highlight routesToLight(const PopulationState& state);

}  // namespace toplab::ui
