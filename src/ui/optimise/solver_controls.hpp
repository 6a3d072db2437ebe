#pragma once

#include "app/optimise/optimise_state.hpp"

namespace toplab::ui {

/// The solver, and how long and on how many workers it searches.
void drawSolverControls(const Workspace& workspace, OptimiseSettings& settings);
/// The choice of method alone, in one line.
void solverSegments(Method& chosen);

}  // namespace toplab::ui
