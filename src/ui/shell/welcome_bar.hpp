#pragma once

#include "app/app.hpp"
#include "ui/context.hpp"

/// The problem in one sentence, the next step, and a button that dismisses both.
namespace toplab::ui {

/// As a strip, which it takes off the top of the picture.
void drawWelcomeBar(App& app, ImRect& picture);
/// At the cursor of a panel, where the picture has no room to give.
void drawWelcomeCard(App& app);

}  // namespace toplab::ui
