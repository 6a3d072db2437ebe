#pragma once

#include <functional>

#include "ui/widgets/hit_area.hpp"

namespace toplab::ui {

/// A list that opens when `opener` is pressed, and closes on a click elsewhere or Escape.
void popupBelow(const Hit& opener, float width, const std::function<void()>& content);
/// A quiet button that opens such a list.
void menu(std::string_view label, float listWidth, const std::function<void()>& content);
/// A row that closes its list when it is pressed.
bool menuItem(std::string_view label, bool isChosen = false, std::string_view note = "");
/// Names the rows below it.
void menuHeading(std::string_view words);

/// A modal dialog in the middle of the page, shown while `isOpen`. Escape and its Close button
/// clear that, and so may the content. Call it in every frame.
void dialog(const char* headline, bool& isOpen, float width, const std::function<void()>& content);

}  // namespace toplab::ui
