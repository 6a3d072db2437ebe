#pragma once

#include "app/population/population_state.hpp"

namespace toplab::ui {

/// The figures of a whole population, and its runs from best to worst.
void drawPopulationDetails(const Workspace& workspace, PopulationState& state);

}  // namespace toplab::ui
