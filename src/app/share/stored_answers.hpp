#pragma once

#include "app/share/stored_state.hpp"

namespace toplab {

void captureCheck(const CheckState& check, Extent extent, StoredState& state);
void restoreCheck(CheckState& check, const StoredState& state);

}  // namespace toplab
