#pragma once

#include "app/optimise_state.hpp"

namespace toplab::ui {

/// The solver, and how long and on how many workers it searches.
void drawSolverControls(const Workspace& workspace, OptimiseSettings& settings);

}  // namespace toplab::ui
