#pragma once

#include <functional>

#include "ui/context.hpp"

namespace toplab::ui {

struct PanelLook {
  Colour background = Colour{}.faded(0);
  ImVec2 padding = {0, 0};
  bool scrolls = false;
};

/// A part of the screen with its own cursor and clipping.
void panel(const char* name, const ImRect& area, const PanelLook& look,
           const std::function<void()>& content);

/// One of the page's own panels, which lie over nothing.
void groundPanel(const char* name, const ImRect& area, PanelLook look,
                 const std::function<void()>& content);

/// Fills a strip, one pixel wide, between two panels.
void drawDivider(const ImRect& line);

/// From the cursor to the current panel's bottom right corner.
inline ImRect remainingArea() {
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  return {corner, corner + ImMax(ImGui::GetContentRegionAvail(), ImVec2(1, 1))};
}

/// Each takes a strip off `area` and returns it.
ImRect cutTop(ImRect& area, float height);
ImRect cutBottom(ImRect& area, float height);
ImRect cutLeft(ImRect& area, float width);
ImRect cutRight(ImRect& area, float width);

}  // namespace toplab::ui
