#pragma once

#include <imgui_internal.h>

namespace toplab {

/// The innermost panel under the pointer with a scroll bar along this axis, or null.
inline ImGuiWindow* scrollablePanel(bool isAcross) {
  for (ImGuiWindow* panel = GImGui->HoveredWindow; panel; panel = panel->ParentWindow) {
    if (isAcross ? panel->ScrollbarX : panel->ScrollbarY) return panel;
    if (panel == panel->RootWindow) break;
  }
  return nullptr;
}

/// Whether a panel under the pointer has more to show that way. Right and down are positive.
inline bool canScrollPanel(ImVec2 way) {
  const int axis = std::abs(way.x) > std::abs(way.y) ? 0 : 1;
  const ImGuiWindow* panel = scrollablePanel(axis == 0);
  if (!panel) return false;
  return way[axis] < 0 ? panel->Scroll[axis] > 0 : panel->Scroll[axis] < panel->ScrollMax[axis];
}

}  // namespace toplab
