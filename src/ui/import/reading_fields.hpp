#pragma once

#include "app/import/preview.hpp"

namespace toplab::ui {

/// The preview's fields: only those that the file gives a use.
void drawImportFields(ImportPreview& preview);

}  // namespace toplab::ui
