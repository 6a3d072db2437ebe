#pragma once

#include "app/host.hpp"

namespace toplab::ui {

enum class ThemeChoice { System, Light, Dark };

void drawHelpDialog(bool& isOpen, ThemeChoice& theme, Host& host);

}  // namespace toplab::ui
