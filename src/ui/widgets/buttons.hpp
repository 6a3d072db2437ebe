#pragma once

#include "ui/widgets/hit_area.hpp"

/// Each returns true when it is pressed. A width of 0 fits the label.
namespace toplab::ui {

/// The one obvious action of a view or a dialog.
bool primaryButton(std::string_view label, float width = kFill);
bool button(std::string_view label, float width = 0);
/// Without a background.
bool quietButton(std::string_view label, float width = 0);
/// A square button that shows a symbol such as "×". The label names it.
bool symbolButton(std::string_view label, std::string_view symbol, float side = kControlHeight);

float buttonWidth(std::string_view label);
/// The width of each of `count` controls that share the rest of the line.
float shareOfLine(int count);

/// A heading that folds what follows it. Returns whether it is open.
bool disclosure(std::string_view label);
/// Three stops on a line, in a square of 26 pixels.
void drawRouteIcon(ImVec2 corner, Colour colour);
/// A small arrow that points down, or else right.
void drawChevron(ImVec2 centre, bool pointsDown = true);

/// Draws a bar, filled to a share from 0 to 1.
void fillMeter(const ImRect& bar, double share, Colour colour);
/// A thin one across the panel.
void meter(double share, Colour colour);
/// What a job is doing, its progress, and Cancel. True when that is pressed.
bool progressWithCancel(std::string_view doing, double share);

}  // namespace toplab::ui
