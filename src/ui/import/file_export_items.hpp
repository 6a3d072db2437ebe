#pragma once

#include "app/app.hpp"

namespace toplab::ui {

/// The Export menu's rows for the routes on the map and for the instance.
void drawFileExportItems(App& app);

}  // namespace toplab::ui
