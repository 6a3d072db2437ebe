#pragma once

#include "app/import/preview.hpp"

namespace toplab::ui {

/// The preview's fields: only those that the file gives a use.
void drawImportFields(ImportPreview& preview);

/// Whether it matters if a visit must end by closing time, or only start by then.
bool hasVisitsInWindows(const Instance& instance);

}  // namespace toplab::ui
