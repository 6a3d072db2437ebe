#pragma once

#include "ui/widgets/hit_area.hpp"

namespace toplab::ui {

enum class Icon { First, Back, Play, Pause, Forward, Last };

/// Play and Pause are one control, which keeps the keyboard's focus when it changes.
bool iconButton(std::string_view label, Icon icon, float width);
/// A tinted button with the play symbol before its label.
bool watchButton(std::string_view label);
float watchButtonWidth(std::string_view label);

/// Whether a key was pressed that no control, list or dialog has a use for.
bool isSpareKeyPressed(ImGuiKey key, bool repeats = true);

}  // namespace toplab::ui
