#pragma once

#include "app/notices.hpp"
#include "ui/context.hpp"

namespace toplab::ui {

/// Stacks the notices at the top of an area.
void drawNotices(Notices& notices, const ImRect& area);

}  // namespace toplab::ui
