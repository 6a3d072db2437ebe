#pragma once

#include <imgui.h>

#include <span>

// The calls that Dear ImGui 1.92.8 changed, for versions on either side of it. `make lint` keeps
// them out of every other file.
#define TOPLAB_IMGUI_BEFORE_1_92_8 (IMGUI_VERSION_NUM < 19280)

namespace toplab::ui {

/// Draws the list's current path as an open line, and clears it.
inline void strokePath(ImDrawList& list, ImU32 colour, float thickness = 1) {
#if TOPLAB_IMGUI_BEFORE_1_92_8
  list.PathStroke(colour, ImDrawFlags_None, thickness);
#else
  list.PathStroke(colour, thickness);
#endif
}

inline void strokeLine(ImDrawList& list, std::span<const ImVec2> points, ImU32 colour,
                       float thickness) {
  for (const ImVec2& point : points) list.PathLineTo(point);
  strokePath(list, colour, thickness);
}

inline void strokeRectangle(ImDrawList& list, ImVec2 topLeft, ImVec2 bottomRight, ImU32 colour,
                            float rounding = 0, float thickness = 1) {
#if TOPLAB_IMGUI_BEFORE_1_92_8
  list.AddRect(topLeft, bottomRight, colour, rounding, ImDrawFlags_None, thickness);
#else
  list.AddRect(topLeft, bottomRight, colour, rounding, thickness);
#endif
}

/// Makes Dear ImGui set up OpenGL again, after a callback of ours.
inline void resetRenderState(ImDrawList& list) {
#if TOPLAB_IMGUI_BEFORE_1_92_8
  list.AddCallback(ImDrawCallback_ResetRenderState, nullptr);
#else
  list.AddCallback(ImGui::GetPlatformIO().DrawCallback_ResetRenderState, nullptr);
#endif
}

}  // namespace toplab::ui
