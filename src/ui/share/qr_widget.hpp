#pragma once

#include "app/share/qr_code.hpp"
#include "ui/widgets/hit_area.hpp"

namespace toplab::ui {

/// Black on white in either theme, as scanners expect. True when it is pressed.
bool qrPicture(const QrCode& code, float side);

}  // namespace toplab::ui
