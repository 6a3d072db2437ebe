#pragma once

#include "app/workspace.hpp"

namespace toplab::ui {

/// The number of vehicles and the budget.
void drawInstanceControls(Workspace& workspace);

}  // namespace toplab::ui
