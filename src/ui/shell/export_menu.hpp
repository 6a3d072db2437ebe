#pragma once

#include "ui/view.hpp"

namespace toplab::ui {

/// The rows of the Export menu.
void drawExportItems(App& app, View& view);

}  // namespace toplab::ui
