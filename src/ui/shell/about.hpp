#pragma once

#include "app/host/host.hpp"

namespace toplab::ui {

/// The version, the sources, and the licences of the libraries inside the page.
void drawAbout(Host& host);

}  // namespace toplab::ui
