#pragma once

#include "app/app.hpp"

namespace toplab::ui {

/// The user's score among those of the heuristics and the optimiser. A row shows its routes.
void drawStandings(const Workspace& workspace, EditState& state);

}  // namespace toplab::ui
