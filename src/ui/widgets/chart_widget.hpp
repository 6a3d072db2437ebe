#pragma once

#include "chart/chart.hpp"
#include "ui/context.hpp"

namespace toplab::ui {

/// The ids of the dots under the pointer, or -1.
struct ChartPointer {
  int hovered = -1;
  int clicked = -1;
};

ChartPointer chartWidget(std::string_view label, const Chart& chart, ImVec2 size);

/// The page's look for a picture of this size.
DrawingStyle drawingStyle(ImVec2 size);
void paintDrawing(const Drawing& drawing, ImVec2 corner);

}  // namespace toplab::ui
