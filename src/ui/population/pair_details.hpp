#pragma once

#include "app/population_state.hpp"

namespace toplab::ui {

/// The PointCount table of two runs, and the arithmetic that gives their difference.
void drawPairDetails(const Population& population, RunPair runs);

}  // namespace toplab::ui
