#pragma once

#include "app/app.hpp"

namespace toplab::ui {

/// The top bar's menu of lessons, and the ways into and out of presentation mode.
void drawTeachingActions(App& app, bool& isHelpOpen);
/// On a phone that menu also holds Help, for which the bar has no room.
bool isHelpInMenu();

}  // namespace toplab::ui
