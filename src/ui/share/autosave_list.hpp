#pragma once

#include "app/app.hpp"

namespace toplab::ui {

/// A row for each autosave, to go back to it or to delete it. True when one was opened.
bool autosaveList(App& app, std::vector<AutosaveRecord>& records);

}  // namespace toplab::ui
