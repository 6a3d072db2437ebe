#pragma once

#include "app/compare/compare_state.hpp"

namespace toplab::ui {

/// The tabs, and below them the choices that matter to the shown one.
void drawCompareToolbar(CompareDisplay& display, const Comparison& comparison);

}  // namespace toplab::ui
