#pragma once

#include "app/host/host.hpp"
#include "app/shell/theme_choice.hpp"

namespace toplab::ui {

void drawHelpDialog(bool& isOpen, ThemeChoice& theme, Host& host);

}  // namespace toplab::ui
