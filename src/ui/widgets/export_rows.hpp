#pragma once

#include "app/export/figure_exports.hpp"
#include "ui/widgets/choices.hpp"

namespace toplab::ui {

/// A row of the Export menu with a button for each format. Returns the one pressed, or -1.
int formatRow(std::string_view label, const Labels& formats);

/// A row for each picture of the shown view.
void drawFigureExports(const Lab& lab);

}  // namespace toplab::ui
