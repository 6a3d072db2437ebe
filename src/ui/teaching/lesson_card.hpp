#pragma once

#include "app/app.hpp"

namespace toplab::ui {

/// The open lesson's text, exhibits and question, at the top of a panel.
void drawLessonCard(App& app);

}  // namespace toplab::ui
