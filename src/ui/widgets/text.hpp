#pragma once

#include <string_view>

#include "ui/context.hpp"

/// Text that wraps at the panel's edge. None of it is ever a format string.
namespace toplab::ui {

void text(std::string_view words);
void text(std::string_view words, Colour colour, float size = kBodyText,
          Weight weight = Weight::Regular);
/// Small and muted.
void caption(std::string_view words);
void title(std::string_view words);
/// Opens a section of a panel.
void heading(std::string_view words);
/// The caption that names the control below it.
void fieldCaption(std::string_view words, float width);
/// A name on the left and its value on the right.
void statRow(std::string_view name, std::string_view value);
/// Fills the rest of a picture with what to do next.
void emptyState(std::string_view headline, std::string_view advice);

/// Lines of text beside the pointer. The first is bold.
void tooltip(std::string_view words);
/// The same for the last control, while the pointer or the keyboard's focus is on it.
void hint(std::string_view words);

/// Our own advice, which says "Tap" for "Click" on a touch screen. Not for names or a user's text.
std::string forPointer(std::string_view advice);

float textWidth(std::string_view words);
float wrappedHeight(std::string_view words, float room);
/// One line in the current font, in the middle of the area's height, with an ellipsis if it is too
/// long. `alignment` runs from 0 (left) to 1 (right).
void drawLabel(const ImRect& area, std::string_view words, Colour colour, float alignment = 0.5F);

}  // namespace toplab::ui
