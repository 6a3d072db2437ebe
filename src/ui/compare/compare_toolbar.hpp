#pragma once

#include "app/compare/compare_state.hpp"

namespace toplab::ui {

/// The tabs, and below them the choices that matter to the shown one.
void drawCompareToolbar(CompareDisplay& display, const Comparison& comparison);
/// Score or diversity, for a table that is drawn below.
void drawQuantityChoice(CompareDisplay& display);

}  // namespace toplab::ui
