#pragma once

#include "app/import/preview.hpp"

namespace toplab::ui {

/// The first and last rows of the file, with a choice of meaning above each column.
void drawSampleTable(ImportPreview& preview);

}  // namespace toplab::ui
