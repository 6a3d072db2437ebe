#pragma once

#include <string_view>

#include "ui/context.hpp"

namespace toplab::ui {

/// As a width: all that is left of the line.
inline constexpr float kFill = -1;

struct Hit {
  ImGuiID id = 0;
  ImRect area;
  bool isVisible = false;
  bool isHovered = false;
  bool isHeld = false;
  bool isPressed = false;
};

/// The base of every control: takes up room, reacts to pointer and keyboard, and is listed in
/// window.toplab.widgets(). The label is plain text: "##" and "%" mean nothing in it. Controls with
/// equal labels need an ImGui::PushID around them.
Hit hitArea(std::string_view label, ImVec2 size, Role role = Role::Button, std::string value = "");

/// A rounded background that darkens under the pointer.
void fillControl(const Hit& hit, Colour colour);

/// Whether the last control has the keyboard's focus, and shows it.
bool hasKeyboardFocus();
/// -1, 0 or 1 for the pair of keys, which the last control keeps to itself while it has the focus.
int arrowKeys(ImGuiKey less, ImGuiKey more);

}  // namespace toplab::ui
