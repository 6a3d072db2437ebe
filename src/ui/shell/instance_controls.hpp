#pragma once

#include "app/workspace/workspace.hpp"

namespace toplab::ui {

/// The number of vehicles, the budget, and the departure and the speed if there are any.
void drawInstanceControls(Workspace& workspace);

}  // namespace toplab::ui
