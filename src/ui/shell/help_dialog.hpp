#pragma once

namespace toplab::ui {

enum class ThemeChoice { System, Light, Dark };

void drawHelpDialog(bool& isOpen, ThemeChoice& theme);

}  // namespace toplab::ui
