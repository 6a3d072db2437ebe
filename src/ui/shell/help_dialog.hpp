#pragma once

#include "app/host.hpp"
#include "app/theme_choice.hpp"

namespace toplab::ui {

void drawHelpDialog(bool& isOpen, ThemeChoice& theme, Host& host);

}  // namespace toplab::ui
