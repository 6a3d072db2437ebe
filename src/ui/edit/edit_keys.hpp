#pragma once

#include "app/edit/point_editor.hpp"

namespace toplab::ui {

/// Ctrl+Z, Ctrl+Y and Ctrl+Shift+Z, in every view. Cmd serves as Ctrl.
void followUndoKeys(Workspace& workspace);
/// Delete, Ctrl+A and Escape.
void followSelectionKeys(PointEditor& points);

}  // namespace toplab::ui
