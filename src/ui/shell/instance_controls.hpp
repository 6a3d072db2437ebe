#pragma once

#include "app/workspace/workspace.hpp"

namespace toplab::ui {

/// The number of vehicles, the budget, and the speed if there is one.
void drawInstanceControls(Workspace& workspace);

}  // namespace toplab::ui
